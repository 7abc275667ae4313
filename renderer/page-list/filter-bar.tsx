import { ListFilter, Search, X } from 'lucide-react';
import { memo, useEffect, type KeyboardEvent, type ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { flagFilters, FLAGS, severityFilters, stateFilters, type Filters } from '../pages/filters';
import { FolderSelect } from '../pages/folder-select';
import { usePages } from '../pages/store';
import { changeFilters, FIRST_FILTER_ID, PAGE_SEARCH_ID } from '../queue/actions';
import { loadRules, useRules } from '../rules/store';
import { Button } from '../ui/button';
import { Checkbox, Select, type SelectProps } from '../ui/fields';

const optionsOf = (filters: Record<string, { label: string }>): SelectProps['options'] =>
  Object.entries(filters).map(([value, { label }]) => ({ value, label }));
const setFolder = (folder?: string): void => changeFilters({ folder });

function useRuleTitle(): (id: string) => string {
  const rules = useRules((state) => state.view?.rules);
  return (id) => rules?.find((rule) => rule.id === id)?.title ?? id;
}

type FilterSelectProps = Omit<SelectProps, 'onChange'> & { name: 'state' | 'severity' | 'rule' };

function FilterSelect({ name, ...select }: FilterSelectProps): ReactElement {
  const value = usePages(({ filters }) => filters[name]);
  return <Select {...select} any={`Any ${name}`} value={value} onChange={(to) => changeFilters({ [name]: to })} />;
}

function FilterFields({ filters }: { filters: Filters }): ReactElement {
  const ruleIds = usePages(useShallow(({ pages }) => [...new Set(pages.flatMap(({ rules }) => rules))].sort()));
  const titleOf = useRuleTitle();
  useEffect(() => void loadRules(), [ruleIds]);
  const rules = ruleIds
    .map((value) => ({ value, label: titleOf(value) }))
    .sort((a, b) => a.label.localeCompare(b.label));
  return (
    <div className="filter-fields" role="group" aria-label="Filters">
      <FilterSelect id={FIRST_FILTER_ID} name="state" label="State" options={optionsOf(stateFilters)} />
      <FilterSelect name="severity" label="Severity" options={optionsOf(severityFilters)} />
      <FilterSelect name="rule" label="Rule" options={rules} />
      <FolderSelect value={filters.folder} onChange={setFolder} />
      <div className="filter-flags">
        {FLAGS.map((flag) => (
          <Checkbox
            key={flag}
            label={flagFilters[flag].label}
            checked={filters[flag] ?? false}
            onChange={(on) => changeFilters({ [flag]: on })}
          />
        ))}
      </div>
    </div>
  );
}

/** What narrows the list stays in sight when the fields are put away. */
function Chips({ filters }: { filters: Filters }): ReactElement {
  const titleOf = useRuleTitle();
  const { list, state, severity, rule, folder } = filters;
  const labels = {
    list: list?.label,
    state: state && stateFilters[state].label,
    severity: severity && severityFilters[severity].label,
    rule: rule && titleOf(rule),
    folder: folder && `${folder}/`,
    ...Object.fromEntries(FLAGS.map((flag) => [flag, filters[flag] && flagFilters[flag].label])),
  };
  return (
    <div className="filter-chips">
      {Object.entries(labels).map(
        ([key, label]) =>
          label && (
            <button
              key={key}
              type="button"
              className="badge"
              data-tone="accent"
              aria-label={`Remove the filter ${label}`}
              onClick={() => changeFilters({ [key]: undefined })}
            >
              <span className="truncate">{label}</span>
              <X />
            </button>
          ),
      )}
    </div>
  );
}

export const FilterBar = memo(function FilterBar(props: { onSearchKey: (event: KeyboardEvent) => void }): ReactElement {
  const filters = usePages((state) => state.filters);
  const shown = usePages((state) => state.filtersShown);
  return (
    <div className="page-filter">
      <div className="row">
        <Search className="muted" />
        <input
          id={PAGE_SEARCH_ID}
          className="input"
          type="search"
          aria-label="Filter pages"
          placeholder="Search paths and text"
          spellCheck={false}
          value={filters.query ?? ''}
          onChange={(event) => changeFilters({ query: event.target.value })}
          onKeyDown={props.onSearchKey}
        />
        <Button
          label="Filters"
          icon={ListFilter}
          iconOnly
          aria-expanded={shown}
          onClick={() => usePages.setState({ filtersShown: !shown })}
        />
      </div>
      {shown && <FilterFields filters={filters} />}
      <Chips filters={shown ? { list: filters.list } : filters} />
    </div>
  );
});
