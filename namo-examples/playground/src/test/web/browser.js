// Starts Chromium, and runs the JDK's tools.

import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { chromium } from 'playwright-core';

/** The playground's module. */
export const MODULE = path.resolve(import.meta.dirname, '../../..');
export const PAGE = path.resolve(MODULE, '../target/playground.html');
export const JAR = path.resolve(MODULE, '../target/namo.jar');

/** The browser that the variable `CHROMIUM` names, or else `chromium` on the path. */
export function launch() {
  const onPath = (process.env.PATH ?? '').split(path.delimiter).map((folder) => path.join(folder, 'chromium'));
  const executablePath = process.env.CHROMIUM ?? onPath.find((file) => existsSync(file));
  if (!executablePath) {
    throw new Error('there is no chromium on the path; install it, or set CHROMIUM to a browser');
  }
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}

/**
 * What `java` prints.
 * @param {string[]} args
 */
export async function java(...args) {
  const tool = process.env.JAVA_HOME ? path.join(process.env.JAVA_HOME, 'bin', 'java') : 'java';
  const { stdout } = await promisify(execFile)(tool, ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', ...args]);
  return stdout;
}
