import { formatAmount, readSolution } from '@preflow/formats';
import { type Command, Option } from 'commander';
import { NOT_VERIFIED } from '../errors.js';
import { inFileNames } from '../exact.js';
import {
  addCostFlags,
  addFileFlags,
  addPairFlags,
  addTerminalFlags,
  choice,
  maximizeFlag,
  methodFlag,
  solverFlags,
} from '../flags.js';
import { examples } from '../help.js';
import { checkOneStandardInput, readFrom } from '../io/input.js';
import { printLines, warn } from '../io/output.js';
import { announceStep } from '../io/status.js';
import { counted, LISTED } from '../report/wording.js';
import { loadChecker, VERIFIED_COMMANDS } from '../verify/dispatch.js';
import { agrees, type VerifyFlags } from '../verify/findings.js';

function reject(faults: readonly string[], count = faults.length): Promise<void> {
  process.exitCode = NOT_VERIFIED;
  const rest = count > faults.length ? [`and ${counted(count - faults.length, 'more fault')}`] : [];
  return printLines(['The solution is wrong.', ...[...faults, ...rest].map((line) => `  ${line}`)]);
}

async function verify(
  problemPath: string,
  solutionPath: string,
  flags: VerifyFlags,
): Promise<void> {
  checkOneStandardInput(problemPath, solutionPath, ...(flags.supplies ?? []));
  const { checker, solution } = await loadChecker(problemPath, solutionPath, flags);
  const { file, noun, reading, judge } = checker;
  const claim = await readFrom(solution, (input, options) =>
    readSolution(input, file, { ...options, ...reading }),
  );
  warn(claim.warnings);
  if (claim.mismatches.length > 0) return reject(claim.mismatches);

  announceStep('Verifying…', file.edgeCount);
  const findings = await inFileNames(file, () => judge(claim.flows));
  const { total, tolerance, faultCount, describe, praise } = findings;
  const claimed = formatAmount(claim.value);
  const wrongTotal = agrees(claim.value, findings)
    ? []
    : [
        `It claims the ${noun} ${claimed}, but its flows ${noun === 'cost' ? 'cost' : 'add up to'} ${formatAmount(total)}.`,
      ];
  const faults = Array.from({ length: Math.min(faultCount, LISTED) }, (_, fault) =>
    describe(fault),
  );
  const count = faultCount + wrongTotal.length;
  if (count > 0) return reject([...wrongTotal, ...faults], count);
  const others = checker.judgeClaims?.(claim, findings) ?? [];
  if (others.length > 0) return reject(others);
  const precision = tolerance === 0 && file.exact ? '' : ', to within 1e-9 of it';
  return printLines([`Verified: ${praise(claimed)}${precision}.`]);
}

/** Adds `preflow verify`. */
export function addVerify(program: Command): void {
  const command = program
    .command('verify')
    .description('check a solution of solve, min-cost, transport or assign')
    .argument('<problem>', 'the network')
    .argument('<solution>', 'what "--format dimacs" or "json" prints; with -, standard input')
    .addHelpText(
      'after',
      examples(
        'solve examples/pipeline.max --format dimacs > pipeline.sol',
        'verify examples/pipeline.max pipeline.sol',
        'assign examples/jobs.csv --format dimacs | preflow verify examples/jobs.csv -',
      ),
    )
    .action(verify);
  addTerminalFlags(command);
  addCostFlags(command);
  command.addOption(maximizeFlag());
  addPairFlags(command);
  command.addOption(
    choice('--for <command>', 'what the solution answers, if it does not say', VERIFIED_COMMANDS),
  );
  // They change no verdict, but a script can then give both commands the same flags.
  for (const option of [...solverFlags(), methodFlag(), new Option('--prices')])
    command.addOption(option.hideHelp());
  addFileFlags(command);
}
