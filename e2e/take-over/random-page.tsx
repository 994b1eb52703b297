import { createHost } from 'patois';
import { useState } from 'preact/hooks';
import { renderToString } from 'preact-render-to-string';
import { takeOver } from 'take-over';

// The plugin links this in only where the build itself makes the markup.
window.__patois.takeOver = takeOver;

const OPTIONS = ['', 'a', 'b', 'c'];
const options = (isSelected) =>
  OPTIONS.map((value) => (
    <option key={value} value={value} selected={isSelected?.(value)}>
      {value || 'none'}
    </option>
  ));

const typed = (Tag, type, values) => ({
  values,
  read: (element) => element.value,
  draw: (props, value, bound) => (
    <Tag type={type} {...props} {...{ [bound ? 'value' : 'defaultValue']: value }} />
  ),
  enter(element, value) {
    element.value = value;
  },
});

/** How each kind of control is rendered, read and used. A control that is not `bound` keeps its own state. */
const KINDS = {
  text: typed('input', 'text', OPTIONS),
  email: typed('input', 'email', ['', 'a@b.c', 'd@e.f', 'g']),
  range: typed('input', 'range', ['0', '10', '50', '90']),
  date: typed('input', 'date', ['', '2030-01-01', '2030-02-02', '2030-03-03']),
  textarea: typed('textarea', undefined, ['', 'a', 'b\nc', 'd']),
  checkbox: {
    values: [false, true, false, true],
    read: (element) => element.checked,
    draw: (props, value, bound) => (
      <input type="checkbox" {...props} {...{ [bound ? 'checked' : 'defaultChecked']: value }} />
    ),
    enter(element, value) {
      element.checked = value;
    },
  },
  radios: {
    values: OPTIONS,
    read: (element) => element.querySelector(':checked').value,
    draw: ({ name, ...props }, value, bound) => (
      <fieldset {...props}>
        {OPTIONS.map((own) => (
          <input
            key={own}
            type="radio"
            name={props['aria-label']}
            value={own}
            {...{ [bound ? 'checked' : 'defaultChecked']: own === value }}
          />
        ))}
      </fieldset>
    ),
    enter(element, value) {
      element.querySelector(`[value="${value}"]`).checked = true;
    },
  },
  select: {
    ...typed('select', undefined, OPTIONS),
    draw: (props, value, bound) => (
      <select {...props} value={bound ? value : undefined}>
        {options(bound ? undefined : (own) => own === value)}
      </select>
    ),
  },
  multiple: {
    values: ['', 'a', 'a b', 'b c'],
    read: (element) => [...element.selectedOptions].map(({ value }) => value).join(' '),
    draw: (props, value) => (
      <select multiple {...props}>
        {options((own) => !!own && value.includes(own))}
      </select>
    ),
    enter(element, value) {
      for (const option of element.options) option.selected = !!option.value && value.includes(option.value);
    },
  },
};

const DECORATIONS = [
  {},
  { title: 'one', class: 'x' },
  { lang: 'de', style: { color: 'red' }, 'data-x': '1' },
  { title: 'two', dir: 'rtl', required: true, tabIndex: 0 },
];

/** `side` is `build` or `visit`, and picks how each control looks, if it is there at all. */
function Page({ controls, side, heard }) {
  const [entered, setEntered] = useState({});
  Object.assign(heard, entered);
  return controls.map((control, index) => {
    if (!control[side]) return null;
    const { value, decoration, wrapped } = control[side];
    const kind = KINDS[control.kind];
    const label = `c${index}`;
    const onInput = (event) => setEntered({ ...entered, [label]: kind.read(event.currentTarget) });
    const props = {
      ...DECORATIONS[decoration],
      'aria-label': label,
      name: control.named ? label : undefined,
      onInput,
    };
    const shown = control.bound || control.kind === 'multiple' ? entered[label] : undefined;
    const node = kind.draw(props, shown ?? kind.values[value], control.bound);
    return wrapped ? (
      <div {...DECORATIONS[decoration]}>
        {label} {node}
      </div>
    ) : (
      node
    );
  });
}

/** Elements with their attributes in order, the text between, and the state of each control. */
function describe(node) {
  if (node instanceof Text) return node.data;
  const attributes = [...node.attributes].map(({ name, value }) => `${name}=${value}`).sort();
  return [
    node.localName,
    attributes,
    node.value,
    node.checked,
    node.selected,
    ...[...node.childNodes].map(describe),
  ];
}

const controlIn = (container, index) => container.querySelector(`[aria-label=c${index}]`);
const focusable = (element) => element.querySelector('input') ?? element;

async function withHost(controls, prepare, use) {
  const container = document.body.appendChild(document.createElement('div'));
  const heard = {};
  const host = createHost({ app: () => <Page controls={controls} side="visit" heard={heard} /> });
  prepare(container);
  await host.start(container);
  await use(container);
  const page = [...container.childNodes].map(describe);
  const focused = document.activeElement.closest('[aria-label]')?.ariaLabel;
  await host.stop();
  container.remove();
  return { page, heard, focused };
}

/** The page after a take-over with early edits, and that after a fresh render with the same edits made later. */
window.compare = async (controls, focus) => {
  const edits = [];
  let focused = false;

  function editEarly(container) {
    container.setAttribute('data-culture', 'en');
    container.innerHTML = renderToString(<Page controls={controls} side="build" heard={{}} />);
    for (const [index, { kind, edit }] of controls.entries()) {
      const element = controlIn(container, index);
      const value = KINDS[kind].values[edit];
      if (!element || value === undefined || KINDS[kind].read(element) === value) continue;
      KINDS[kind].enter(element, value);
      edits.push({ index, kind: KINDS[kind], value });
    }
    focused = !!controls[focus]?.build && !!controls[focus].visit;
    if (focused) focusable(controlIn(container, focus)).focus();
  }

  async function editLate(container) {
    for (const { index, kind, value } of edits) {
      const element = controlIn(container, index);
      const ticks = kind === KINDS.checkbox || kind === KINDS.radios;
      if (!element || (ticks && kind.read(element) === value)) continue;
      kind.enter(element, value);
      element.dispatchEvent(new Event('input'));
      await Promise.resolve();
    }
    if (focused) focusable(controlIn(container, focus)).focus();
  }

  const takenOver = await withHost(controls, editEarly, () => {});
  const fresh = await withHost(controls, () => {}, editLate);
  return { takenOver, fresh };
};
