// D2. It rates the first that a skill has of its commands, hooks, globs and description.
import { memoized } from '../../core/collections.js';
import type { Measures } from '../measures/measures.js';
import { wordsIn } from '../measures/signals.js';
import { type Criterion, type Dimension, startingAt } from '../rubric.js';
import { contains, hasWord, lacks } from '../terms.js';
import { all, amount, any, characters, fact, none, skipped, type Verdict } from '../verdicts.js';

const BUILT_IN = ['help', 'clear', 'commit', 'review-pr', 'status', 'diff', 'push', 'pull'];
const COMMAND_NAME = /^(?=.{2,30}$)(?:[a-z0-9]+[-_][a-z0-9]+|[a-z0-9]{3,})$/;

export const declaredTrigger = memoized(({ data }: Measures) =>
  ['commands', 'hooks', 'globs'].find((key) => data?.get(key)?.items.length),
);

export const trigger: Dimension = {
  name: 'D2 Trigger',
  ...startingAt(10, 10),
  criteria: {
    'D2.kind': {
      points: -5,
      topic: 'description',
      test: (m) => {
        const kind = kindOf(m);
        if (kind === undefined) return fact(false, 'Nothing triggers the skill.').times(2);
        return fact(kind === 'commands' || kind === 'description', `The skill is triggered by its ${kind}.`);
      },
      help: 'Let a description or commands trigger it, in place of hooks or globs.',
    },
    'D2.description.specific': on('description', -3, {
      test: ({ description }) =>
        all(
          characters(description, 10),
          description.text.length < 50
            ? lacks(
                description,
                'help, assist, support, handle, manage, deal with, deals with, work with, works with, provide',
              )
            : characters(description, 10),
          contains(
            description,
            'create, format, validate, convert, analyze, generate, extract, transform, calculate, check, fixe, update, delete, install, configure',
          ),
        ),
      help: 'Say in at least 50 characters what it does, with a verb such as "create", "convert" or "check".',
    }),
    'D2.description.bounds': on('description', -1, {
      test: ({ description }) =>
        any(
          contains(description, "not for, don't use, avoid, except, unless, only for, specifically for"),
          all(characters(description, 31), hasWord(description, 'only, specific, particular, certain')),
        ),
      help: 'Say what it is "only for" or "not for".',
    }),
    'D2.description.domain': on('description', -1, {
      test: ({ description }) =>
        all(
          lacks(
            description,
            'help with tasks, helps with tasks, general purpose, utility, tool, helper, assistant, manage things, manages things, work with stuff, works with stuff',
          ),
          hasWord(
            description,
            'file, code, text, json, yaml, sql, api, http, git, npm, docker, css, html, javascript, python, markdown, csv, xml',
          ),
        ),
      help: 'Name what it works on, such as "file", "code" or "JSON", and do not call it a tool, utility, helper or assistant.',
    }),
    'D2.description.length': on('description', -1, {
      test: ({ description }) => amount(description, wordsIn(description), 'word', 5, 50),
      help: 'Keep the description between 5 and 50 words.',
    }),
    'D2.description.action': on('description', -0.5, {
      test: ({ description }) =>
        contains(
          description,
          'create, make, build, format, fix, check, validate, convert, generate, analyze, extract, transform, update, configure, install, setup, deploy, test, debug, optimize, clean, organize',
        ),
      help: 'Use a verb such as "create", "convert" or "check".',
    }),
    'D2.commands.names': on('commands', -1, {
      test: (m) =>
        none(
          commandsOf(m).filter((name) => !COMMAND_NAME.test(name)),
          'command',
          'is badly named',
        ),
      help: 'Name each command with one or two lower-case words.',
    }),
    'D2.commands.clashes': on('commands', -3, {
      test: (m) =>
        none(
          commandsOf(m).filter((name) => BUILT_IN.includes(name)),
          'command',
          'clashes with a built-in one',
        ),
      help: 'Rename the commands that clash.',
    }),
    'D2.commands.arguments': on('commands', -1, {
      test: documentsArguments,
      help: 'Give each argument a name, a description of 10 characters, and "required" or "default".',
    }),
    'D2.commands.usage': on('commands', -1, {
      test: (m) =>
        commandsOf(m).some((name) => m.body.text.includes(name))
          ? fact(true, 'The body names a command.')
          : contains(m.body, 'usage, example, how to, invoke, run, execute'),
      help: 'Show how to call the commands.',
    }),
    'D2.commands.distinct': on('commands', -0.5, {
      test: (m) => {
        const firstWords = commandsOf(m).map((name) => name.split(/[-_]/)[0]);
        const areAlike = firstWords.length > 1 && new Set(firstWords).size === 1;
        return fact(!areAlike, 'The commands are distinct.', 'All the commands start with the same word.');
      },
      help: 'Start the commands with different words.',
    }),
  },
};

function kindOf(measures: Measures): string | undefined {
  return declaredTrigger(measures) ?? (measures.description.text === '' ? undefined : 'description');
}

function on(kind: string, points: number, { test, help }: Criterion): Criterion {
  const other = skipped(`The skill is not triggered by its ${kind}.`);
  return {
    points,
    help,
    topic: kind,
    test: (measures) => (kindOf(measures) === kind ? test(measures) : other),
  };
}

function commandsOf({ data }: Measures): string[] {
  return (data?.get('commands')?.items ?? []).flatMap(({ string }) => string?.replace(/^\/+/, '') ?? []);
}

function documentsArguments({ data }: Measures): Verdict {
  const met = (data?.get('arguments')?.items ?? []).every(
    (item) =>
      item.get('name') &&
      (item.get('description')?.string ?? '').length >= 10 &&
      (item.get('required') ?? item.get('default')),
  );
  return fact(met, 'Every argument is documented.', 'An argument is not fully documented.');
}
