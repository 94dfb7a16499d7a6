# Copy to .gitlab-ci.yml in the repository that holds your plans under plans/.
# That repository lists equiplan in its package.json. A plan is inside information: keep the repository private.
equiplan:
  image: node:22
  script:
    - npm ci
    - npx --no-install equiplan check plans/*.yaml --lang zh --format junit > equiplan.xml || true
    - npx --no-install equiplan check plans/*.yaml --lang zh --quiet
  artifacts:
    when: always
    reports:
      junit: equiplan.xml
