// These tests run some fifty builds, so the README's command leaves them to .ci/run.
[assembly: AssemblyTrait("Category", "Package")]
