import { existsSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';

/** A Python cell that prints the ids of the JVM, of itself, and of a program that it starts. */
export const PRINT_PIDS =
  'import os, subprocess; print("pids", spark._jvm.ProcessHandle.current().pid(), os.getpid(), subprocess.Popen(["sleep", "900"]).pid)';

export function isRunning(pid) {
  try {
    process.kill(Number(pid), 0);
    // An orphan stays a zombie in a container whose first process reaps nothing.
    return !existsSync('/proc') || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

/** The local address of each of a process's sockets, as Linux writes it: 0100007F:1F90 is 127.0.0.1:8080. */
export function socketAddresses(pid) {
  const proc = `/proc/${pid}`;
  const links = readdirSync(`${proc}/fd`).map((fd) => readlinkSync(`${proc}/fd/${fd}`));
  return ['tcp', 'tcp6', 'udp', 'udp6']
    .filter((table) => readdirSync(`${proc}/net`).includes(table))
    .flatMap((table) => readFileSync(`${proc}/net/${table}`, 'utf8').split('\n'))
    .map((row) => row.trim().split(/\s+/))
    .filter((row) => links.includes(`socket:[${row[9]}]`))
    .map(([, local]) => local);
}
