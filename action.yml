name: Galley
description: Check docs, find the sections that the code has left behind, and open one pull request with the repairs
branding:
  icon: book-open
  color: gray-dark

inputs:
  path:
    description: The folder that holds the code and its docs
    default: .
  docs:
    description: The folder for `galley check`. Empty skips the check
    default: docs
  since:
    description: The revision to compare from, in place of each page's own
    default: ''
  pull-request:
    description: "'true' pushes the repairs and opens or updates the pull request"
    default: 'false'
  base:
    description: The branch that the pull request merges into. By default, that of the event
    default: ''
  model:
    description: "'true' lets the model that the job's environment names rewrite sections for the pull request"
    default: 'false'
  trusted:
    description: The author associations whose pull requests are looked at, with commas between
    default: OWNER,MEMBER,COLLABORATOR
  token:
    description: The token that opens the pull request
    default: ${{ github.token }}

runs:
  using: composite
  steps:
    - id: author
      name: Is the author trusted?
      shell: bash
      env:
        ASSOCIATION: ${{ github.event.pull_request.author_association }}
        TRUSTED: ${{ inputs.trusted }}
      run: |
        case "$GITHUB_EVENT_NAME" in
          push | schedule | workflow_dispatch | merge_group) trusted=true ;;
          *) [[ -n "$ASSOCIATION" && ",${TRUSTED// /}," == *",$ASSOCIATION,"* ]] && trusted=true || trusted=false ;;
        esac
        [ "$trusted" = true ] || echo "::notice::Galley did not run: this event has no trusted author."
        echo "trusted=$trusted" >> "$GITHUB_OUTPUT"

    - if: steps.author.outputs.trusted == 'true'
      uses: actions/setup-node@v5
      with:
        node-version: 22
        package-manager-cache: false

    - id: build
      name: Build Galley
      if: steps.author.outputs.trusted == 'true'
      shell: bash
      working-directory: ${{ github.action_path }}
      run: |
        npm ci --ignore-scripts --no-audit --no-fund
        npm run build -- cli

    - name: galley check
      if: steps.build.outcome == 'success' && inputs.docs != ''
      shell: bash
      env:
        DOCS: ${{ inputs.docs }}
      run: node "$GITHUB_ACTION_PATH/out/cli/galley.js" check --format github -- "$DOCS"

    - name: galley drift
      if: ${{ !cancelled() && steps.build.outcome == 'success' }}
      shell: bash
      env:
        FOLDER: ${{ inputs.path }}
        SINCE: ${{ inputs.since }}
        MODEL: ${{ inputs.model == 'true' && '--model' || '' }}
        BASE: ${{ inputs.base }}
        PULL_REQUEST: ${{ inputs.pull-request }}
        GITHUB_TOKEN: ${{ inputs.pull-request == 'true' && inputs.token || '' }}
      run: |
        flags=(${SINCE:+"--since=$SINCE"})
        [ "$PULL_REQUEST" != true ] || flags+=(--pr ${BASE:+"--base=$BASE"} ${MODEL:+"$MODEL"})
        status=0
        node "$GITHUB_ACTION_PATH/out/cli/galley.js" drift "${flags[@]}" -- "$FOLDER" || status=$?
        # Alerts that a pull request now lists are no failure.
        [[ "$PULL_REQUEST" == true && "$status" == 1 ]] || exit "$status"
