#!/usr/bin/env node
import '../dist/tailrace.js';
