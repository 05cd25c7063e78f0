/** Makes a Swagger UI plugin that lays the page out in the sections of walkthrough.yaml. */
function walkthrough(sections) { // eslint-disable-line no-unused-vars -- WalkthroughPage adds the call.
  /** Every operation of an OpenAPI document, with its path and method. */
  const routesOf = (api) => Object.entries(api.paths ?? {}).flatMap(
    ([path, methods]) => Object.entries(methods).map(([method, operation]) => ({ path, method, operation })));

  /** Swagger UI groups operations by tag, so the copy of the document that it shows has a tag for each section. */
  function inSections(original) {
    const api = structuredClone(original);
    const routes = routesOf(api);
    api.tags = sections.map(({ name, description }) => ({ name, description }));
    for (const section of sections) {
      section.operations.forEach((step, position) => {
        const route = routes.find(({ operation }) => operation.operationId === step.id);
        if (route) {
          const shown = step.slot ? addCopy(api, route, step) : route.operation;
          Object.assign(shown, { tags: [section.name], 'x-step': { ...step, position } });
        }
      });
    }
    return api;
  }

  /** Swagger UI keeps one form for each path and method, so an operation that is shown twice needs a second path. */
  function addCopy(api, { path, method, operation }, { slot, summary }) {
    const copy = {
      ...structuredClone(operation),
      operationId: operation.operationId + slot,
      summary,
      parameters: operation.parameters.filter(({ name }) => name !== 'slot'),
    };
    api.paths[path.replace('{slot}', slot)] = { [method]: copy };
    return copy;
  }

  return (system) => {
    const stepAt = (path, method) => system.specSelectors.specJson().getIn(['paths', path, method, 'x-step'])?.toJS() ?? {};

    function fillInEverywhere(name, value) {
      system.specSelectors.operations().forEach((route) => {
        const parameter = route.getIn(['operation', 'parameters'])
          ?.find((each) => each.get('in') === 'path' && each.get('name') === name);
        if (parameter) {
          system.specActions.changeParamByIdentity([route.get('path'), route.get('method')], parameter, value);
        }
      });
    }

    const wrapActions = {
      updateJsonSpec: (update) => (api) => update(inSections(api)),
      setResponse: (show) => (path, method, response) => {
        const { passOn } = stepAt(path, method);
        if (passOn && response.ok) {
          fillInEverywhere(passOn, response.body[passOn]);
        }
        return show(path, method, response);
      },
    };
    const wrapSelectors = {
      taggedOperations: (select) => (...args) => select(...args).map((section) => section.update(
        'operations', (routes) => routes.sortBy((route) => route.getIn(['operation', 'x-step', 'position'])))),
      allowTryItOutFor: () => (state, path, method) => stepAt(path, method).execute !== false,
    };
    return { statePlugins: { spec: { wrapActions, wrapSelectors } } };
  };
}
