import type { ComponentChildren, JSX } from 'preact';
import type { ArcLook, NodeLook } from '../scene/looks.js';
import { ArcMark, NodeMark, Plate } from '../scene/marks.js';

const LINE = [
  { x: 6, y: 12 },
  { x: 42, y: 12 },
];
const CENTRE = { x: 18, y: 12 };

function Entry(props: { title: string; width: number; children: ComponentChildren }): JSX.Element {
  return (
    <li>
      <svg class="marks" width={props.width} height={24} aria-hidden="true">
        {props.children}
      </svg>
      {props.title}
    </li>
  );
}

function plate(title: string, text: string, kind: string): JSX.Element {
  return (
    <Entry title={title} width={36}>
      <Plate at={CENTRE} text={text} kind={kind} />
    </Entry>
  );
}

function arc(title: string, look: ArcLook): JSX.Element {
  return (
    <Entry title={title} width={48}>
      <ArcMark line={LINE} look={look} />
    </Entry>
  );
}

function node(title: string, look: NodeLook): JSX.Element {
  return (
    <Entry title={title} width={24}>
      <NodeMark box={{ x: 12, y: 12, width: 18, height: 18 }} name="" look={look} />
    </Entry>
  );
}

/** What the marks on the stage mean, drawn with the same marks. */
export function Legend(props: { closing: boolean; forest: boolean }): JSX.Element {
  return (
    <ul class="legend" aria-label="Legend">
      {plate('flow / capacity', '2/5', 'flowing')}
      {plate('saturated', '5/5', 'full')}
      {props.closing ? (
        <>
          {arc('arc of the cut', { cut: true })}
          {node('source’s side', { sourceSide: true })}
        </>
      ) : (
        <>
          {plate('excess', '+3', 'excess')}
          {arc('admissible', { admissible: 'forward' })}
          {props.forest && arc('tree edge', { admissible: 'forward', tree: true })}
          {node('this step', { acting: true })}
        </>
      )}
    </ul>
  );
}
