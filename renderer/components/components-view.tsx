import { ArrowRight, Blocks, ChevronRight } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { ComponentMapping, UnknownComponentView } from '../../core/api/contract';
import { pathOf } from '../pages/filters';
import { usePages } from '../pages/store';
import { goToPage } from '../queue/actions';
import { Button } from '../ui/button';
import { Empty, LoadError, Loading } from '../ui/indicators';
import { VirtualList } from '../ui/virtual-list';
import { plural } from '../ui/words';
import { useWorkspace } from '../workspace/store';
import { loadComponents, startMapping, useComponents } from './store';
import './components.css';

function Users({ name, pageIds }: UnknownComponentView): ReactElement {
  const ids = new Set(pageIds);
  const pages = usePages((state) => state.pages).filter(({ id }) => ids.has(id));
  return (
    <div className="list-box component-users">
      <VirtualList aria-label={`Pages that use ${name}`} items={pages} rowHeight={28} keyOf={({ id }) => id}>
        {(page) => (
          <div role="listitem">
            <button type="button" className="truncate" onClick={() => goToPage(page.id)}>
              {pathOf(page)}
            </button>
          </div>
        )}
      </VirtualList>
    </div>
  );
}

function Unknown({ component }: { component: UnknownComponentView }): ReactElement {
  const { name, uses, pageIds, props } = component;
  const [open, setOpen] = useState(false);
  return (
    <li>
      <div className="component-row row">
        <button type="button" className="row grow" aria-expanded={open} onClick={() => setOpen(!open)}>
          <ChevronRight className="muted" />
          <code className="component-name truncate">{`<${name}>`}</code>
          <code className="muted truncate grow">{props.join(', ')}</code>
          <span className="muted">
            {plural(uses, 'use')} on {plural(pageIds.length, 'page')}
          </span>
        </button>
        <Button label="Map…" aria-label={`Map ${name}`} onClick={() => startMapping(name, props)} />
      </div>
      {open && <Users {...component} />}
    </li>
  );
}

function Mapped({ name, mapping }: { name: string; mapping: ComponentMapping }): ReactElement {
  const result =
    mapping === 'children' ? 'its children' : 'snippet' in mapping ? mapping.snippet : `<${mapping.component}>`;
  return (
    <li className="component-row row">
      <code className="component-name truncate">{`<${name}>`}</code>
      <ArrowRight className="muted" role="img" aria-label="becomes" />
      <code className="truncate grow">{result}</code>
      <Button
        label="Change…"
        aria-label={`Change the mapping of ${name}`}
        onClick={() => startMapping(name, [], mapping)}
      />
    </li>
  );
}

export function ComponentsView(): ReactElement {
  const { view, loadError } = useComponents();
  const reading = useWorkspace((state) => state.progress?.task === 'analyse');
  const mapped = Object.entries(view?.mapped ?? {});
  return (
    <div className="scroll">
      <div className="sheet stack">
        <header>
          <h2>Components</h2>
          <p className="muted">
            Components that the target does not have. Map each once, and every page that uses it follows. Mappings are
            saved in <code>galley.yaml</code>.
          </p>
        </header>
        <LoadError message={loadError} retry={loadComponents} />
        {view && view.unknown.length > 0 ? (
          <ul className="card components" aria-label="Unknown components">
            {view.unknown.map((component) => (
              <Unknown key={component.name} component={component} />
            ))}
          </ul>
        ) : (
          !loadError && (
            <div className="card">
              {view && !reading ? (
                <Empty icon={Blocks} title="No unknown components">
                  Every component on this site has a counterpart in the target.
                </Empty>
              ) : (
                <Loading label="Reading the pages…" />
              )}
            </div>
          )
        )}
        {mapped.length > 0 && (
          <section className="stack tight">
            <h3 className="section-title">Mapped</h3>
            <ul className="card components" aria-label="Mapped components">
              {mapped.map(([name, mapping]) => (
                <Mapped key={name} name={name} mapping={mapping} />
              ))}
            </ul>
          </section>
        )}
      </div>
    </div>
  );
}
