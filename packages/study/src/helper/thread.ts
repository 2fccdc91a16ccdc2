// The script of a helper thread under Node.
import { helpStudies } from './helper.js';

helpStudies();
