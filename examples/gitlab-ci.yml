# Copy into .gitlab-ci.yml, and set two CI/CD variables:
#   GALLEY_PACKAGE  the address of a tarball of Galley, made with `npm pack`
#   GITLAB_TOKEN    masked and protected: a project access token with the Developer role and the `api` scope
.galley:
  image: node:22
  variables:
    GIT_DEPTH: '0'
  before_script:
    - npm install --global "$GALLEY_PACKAGE"

docs-review:
  extends: .galley
  rules:
    # Only members can push a branch to the project itself.
    - if: $CI_PIPELINE_SOURCE == "merge_request_event" && $CI_MERGE_REQUEST_SOURCE_PROJECT_ID == $CI_MERGE_REQUEST_PROJECT_ID
  script:
    # A merged results pipeline starts at the merge commit. In any other, it is made here.
    - |
      if [ "$CI_MERGE_REQUEST_EVENT_TYPE" = detached ]; then
        git fetch origin "refs/heads/$CI_MERGE_REQUEST_TARGET_BRANCH_NAME"
        git checkout --detach FETCH_HEAD
        git -c user.name=CI -c user.email=ci@example.com merge --no-ff --no-edit "$CI_COMMIT_SHA"
      fi
    - status=0
    - galley check docs || status=$?
    - galley drift --since 'HEAD^1' || status=$?
    - exit "$status"

docs-repair:
  extends: .galley
  resource_group: galley-drift
  rules:
    # The commit that a merge made, on a branch that only trusted people can write to.
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH && $CI_COMMIT_REF_PROTECTED == "true"
  script:
    # The job's own token cannot push. Git reads the other from the environment, for this server alone.
    - git remote set-url origin "$CI_PROJECT_URL.git"
    - git config --replace-all "credential.$CI_SERVER_URL.helper" ''
    - git config --add "credential.$CI_SERVER_URL.helper" '!f() { echo username=oauth2; echo "password=$GITLAB_TOKEN"; }; f'
    # Alerts that a merge request now lists are no failure.
    - galley drift --pr || [ $? -eq 1 ]
