// Runs a Netlib test program once, with the shim preloaded, answering its calls until it ends.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { Message } from "../bridge/message.ts";
import { BLAS_SUMMARY_FILE } from "./inputs.ts";
import { BLAS_FOLDER, LAPACK_FOLDER } from "./paths.ts";

/** Opens both ends of a named pipe. Node's own pipes cannot be read synchronously. */
function openPipe(file: string): { read: number; write: number } {
  execFileSync("mkfifo", [file]);
  const keepOpen = openSync(file, "r+");
  const ends = { read: openSync(file, "r"), write: openSync(file, "w") };
  closeSync(keepOpen);
  return ends;
}

interface ProgramRun {
  program: string;
  /** The library to preload. */
  shim: string;
  input: string;
  /** A folder to work under. */
  scratch: string;
  /** Where the shim names the latest routine if this process dies. */
  lastWords: number;
  answer: (message: Message) => void;
}

export async function runProgram({
  program,
  shim,
  input,
  scratch,
  lastWords,
  answer,
}: ProgramRun): Promise<{ output: string; error?: string }> {
  const folder = mkdtempSync(join(scratch, "run-"));
  const [inputFile, outputFile] = [join(folder, "input.txt"), join(folder, "output.txt")];
  writeFileSync(inputFile, input);
  const requests = openPipe(join(folder, "requests"));
  const replies = openPipe(join(folder, "replies"));
  const [stdin, stdout] = [openSync(inputFile, "r"), openSync(outputFile, "w")];
  const child = spawn(program, [], {
    cwd: folder,
    stdio: [stdin, stdout, stdout, requests.write, replies.read, lastWords],
    // The library path pins the reference libraries, whichever ones the system prefers.
    env: {
      LD_PRELOAD: shim,
      LD_LIBRARY_PATH: `${LAPACK_FOLDER}:${BLAS_FOLDER}`,
      GFORTRAN_UNBUFFERED_ALL: "y",
    },
  });
  for (const fd of [stdin, stdout, requests.write, replies.read]) closeSync(fd);

  let error: string | undefined;
  try {
    for (const message = new Message(); message.receive(requests.read); message.reply(replies.write))
      answer(message);
  } catch (thrown) {
    error = (thrown as Error).message;
    child.kill("SIGKILL");
  }
  const [code, signal] = await once(child, "exit");
  for (const fd of [requests.read, replies.write]) closeSync(fd);
  if (code !== 0) error ??= `${basename(program)} ended with ${signal ?? `exit code ${code}`}`;

  const files = [join(folder, BLAS_SUMMARY_FILE), outputFile].filter((file) => existsSync(file));
  return { output: files.map((file) => readFileSync(file, "utf8")).join(""), error };
}
