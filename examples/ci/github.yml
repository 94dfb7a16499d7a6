# Copy to .github/workflows/equiplan.yml in the repository that holds your plans under plans/.
# That repository lists equiplan in its package.json. A plan is inside information: keep the repository private.
name: equiplan
on: [push, pull_request]
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm ci
      - name: Write the findings to the job's summary
        run: npx --no-install equiplan check plans/*.yaml --lang zh --format markdown --quiet >> "$GITHUB_STEP_SUMMARY" || true
      - name: Annotate the lines, and fail if a rule fails
        run: npx --no-install equiplan check plans/*.yaml --lang zh --format github
