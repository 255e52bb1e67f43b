/** What the made-up gists are built from. */
export const SNIPPETS: readonly (readonly [description: string, file: string, content: string])[] =
  [
    ['Largest folders first', 'largest.sh', '#!/bin/sh\ndu -sh -- */ | sort -rh | head\n'],
    [
      'Find duplicate rows',
      'duplicates.sql',
      'SELECT email FROM users\nGROUP BY email\nHAVING count(*) > 1;\n',
    ],
    ['Centre anything', 'centre.css', '.centre {\n  display: grid;\n  place-items: center;\n}\n'],
    [
      'Sleep as a promise',
      'sleep.js',
      'export const sleep = (ms) => new Promise((done) => setTimeout(done, ms));\n',
    ],
    [
      'Count the words in a file',
      'words.py',
      'import sys\n\nprint(len(sys.stdin.read().split()))\n',
    ],
    ['Release checklist', 'release.md', '# Release\n\n- [ ] Run the tests\n- [ ] Tag the commit\n'],
    [
      'Clamp a number',
      'clamp.ts',
      'export const clamp = (n: number, low: number, high: number) =>\n  Math.min(Math.max(n, low), high);\n',
    ],
    ['Strict compiler options', 'tsconfig.json', '{\n  "compilerOptions": { "strict": true }\n}\n'],
    ['List merged branches', 'merged.sh', '#!/bin/sh\ngit branch --merged main\n'],
    [
      'Orders by month',
      'monthly.sql',
      "SELECT date_trunc('month', placed_at), count(*)\nFROM orders\nGROUP BY 1;\n",
    ],
    ['Greetings for testing UTF-8', 'greetings.txt', 'Grüß dich\nこんにちは\nПривет 👋\n'],
    [
      'Remove repeats from a list',
      'unique.js',
      'export const unique = (items) => [...new Set(items)];\n',
    ],
    [
      'Pretty-print JSON',
      'pretty.py',
      'import json, sys\n\nprint(json.dumps(json.load(sys.stdin), indent=2))\n',
    ],
  ];

export const PURPOSES: readonly string[] = [
  '',
  ', the short way',
  ', for the wiki',
  ', second try',
  ', from a code review',
  ', with no dependencies',
  ', for the workshop',
];

export const REMARKS: readonly string[] = [
  'This saved me an hour.',
  'Does it cope with empty input?',
  'Works on my machine too.',
];
