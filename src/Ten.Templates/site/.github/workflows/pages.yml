# In the repository's settings, set Pages > Source to "GitHub Actions".
name: Publish to GitHub Pages

on:
  push:
    branches: [main, master]
  workflow_dispatch:
  # To publish scheduled pages on their day without a push:
  # schedule:
  #   - cron: "17 0 * * *"

permissions:
  contents: read
  pages: write
  id-token: write

concurrency: pages

jobs:
  publish:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v7
        with:
          # Without it, pictures that Git LFS keeps would be published as pointers.
          lfs: true
          fetch-depth: 0 # The whole history, for updated = "git".
      - uses: actions/setup-dotnet@v6
        with:
          dotnet-version: 10.0.x
      - name: Cache NuGet's packages
        uses: actions/cache@v6
        with:
          path: ~/.nuget/packages
          key: nuget-${{ runner.os }}-${{ hashFiles('*.csproj', 'packages/*.nupkg') }}
      - name: Cache highlighted code, formulas, diagrams and images
        uses: actions/cache@v6
        with:
          path: obj/ten/cache
          key: ten-${{ runner.os }}-${{ github.sha }}
          restore-keys: ten-${{ runner.os }}-
      - id: pages
        uses: actions/configure-pages@v6
      - run: dotnet run -- export --base-url "$BASE_URL"
        env:
          BASE_URL: ${{ steps.pages.outputs.base_url }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: build
          # Keeps .well-known/ and its like.
          include-hidden-files: true
      - id: deploy
        uses: actions/deploy-pages@v5
