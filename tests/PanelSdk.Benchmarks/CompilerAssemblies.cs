// Each compiler assembly has its own copy of the model. Behind an alias, the copies cannot clash with the library's.
extern alias Analyzers;
extern alias Generators;
global using Analyzers::PanelSdk.Analyzers;
global using Generators::PanelSdk.Generators;
