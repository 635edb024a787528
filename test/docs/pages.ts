// The provenance pages of the manual, drawn from the labels beside the code.
import { AD_NUMBER_MEANING, EMENDATIONS_MEANING, STANDINGS, statedAdNumber } from '../../emulator/core/provenance.ts';
import { loadMachineType, MACHINE_NAMES } from '../../emulator/machines/index.ts';
import { loadSystem, SYSTEM_NAMES } from '../../programs/systems.ts';

const table = (heads, rows) =>
  [heads, heads.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replace(/[|*<]/g, '\\$&')).join(' | ')} |`)
    .join('\n');

function page({ title, provenance: { sources, adNumber, facts, figures = [], emendations } }) {
  const topics = [...new Set(facts.map(({ topic }) => topic))];
  const used = Object.entries(STANDINGS).filter(([name]) => facts.some(({ standing }) => standing === name));
  const parts = [
    `# ${title}: what is known`,
    `\`npm run docs\` writes this page from the labels in the code. ${used.map(([name, meaning]) => `*${name}*: ${meaning}`).join('; ')}.`,
    ...topics.flatMap((topic) => [
      `## ${topic}`,
      table(
        ['Standing', 'Claim', 'Basis'],
        facts.filter((fact) => fact.topic === topic).map(({ standing, claim, basis }) => [standing, claim, basis]),
      ),
    ]),
    ...(figures.length > 0
      ? [
          "## The report's figures, and ours",
          table(['Measure', 'Reported', 'Ours', 'Note'], figures.map(Object.values)),
        ]
      : []),
    ...(emendations
      ? ['## Emendations', `${EMENDATIONS_MEANING} The list is [${emendations}](../../${emendations}).`]
      : []),
    '## Sources',
    sources.map((source) => `- ${source}`).join('\n'),
    ...(adNumber ? [`${statedAdNumber(adNumber)} ${adNumber.basis} ${AD_NUMBER_MEANING}`] : []),
  ];
  return `${parts.join('\n\n')}\n`;
}

export const subjects = await Promise.all([...MACHINE_NAMES.map(loadMachineType), ...SYSTEM_NAMES.map(loadSystem)]);
export const pages = subjects.map((subject) => [`docs/provenance/${subject.name}.md`, page(subject)]);
