using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace WindStats.Tests;

/// <summary>
/// The core's source as the compiler sees it. The built assembly would not do: it keeps no trace of a constant's owner,
/// and a public type's namespace does not tell its room.
/// </summary>
internal sealed class CoreSource
{
    /// <summary>The room of the files that stand beside the project file.</summary>
    public const string Floor = "";

    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    private readonly CSharpCompilation _compilation;

    /// <param name="files">The text of each file, by its path below the project's folder.</param>
    public CoreSource(IEnumerable<(string Path, string Text)> files)
    {
        var libraries = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Where(path => !Path.GetFileName(path).StartsWith("WindStats", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path));
        var trees = files.Append((Path: "Usings.cs", Text: ImplicitUsings)).Select(file => CSharpSyntaxTree.ParseText(file.Text, path: file.Path));
        _compilation = CSharpCompilation.Create("Core", trees, libraries, new(OutputKind.DynamicallyLinkedLibrary));
    }

    public static string Checkout()
    {
        var root = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Join(root.FullName, "WindStats.slnx")))
            root = root.Parent!;
        return root.FullName;
    }

    public static CoreSource OnDisk()
    {
        string project = Path.Join(Checkout(), "src", "WindStats");
        var paths = Directory.EnumerateFiles(project, "*.cs", SearchOption.AllDirectories);
        return new(paths.Select(path => (Path.GetRelativePath(project, path).Replace('\\', '/'), File.ReadAllText(path))));
    }

    public static string RoomOf(SyntaxTree file) => file.FilePath.Contains('/') ? file.FilePath.Split('/')[0] : Floor;

    public IEnumerable<Diagnostic> Errors() =>
        _compilation.GetDiagnostics().Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);

    /// <summary>Every type that is not nested in another, with the file that declares it.</summary>
    public IEnumerable<(INamedTypeSymbol Type, SyntaxTree File)> Types() =>
        from type in _compilation.GetSymbolsWithName(_ => true, SymbolFilter.Type).OfType<INamedTypeSymbol>()
        where type.ContainingType is null
        select (type, type.Locations[0].SourceTree!);

    /// <summary>Every use of one of the core's types or members: the file that uses it, and the one that declares it.</summary>
    public IEnumerable<(SyntaxTree User, string Name, SyntaxTree Owner)> Uses() =>
        from file in _compilation.SyntaxTrees
        let model = _compilation.GetSemanticModel(file)
        from node in file.GetRoot().DescendantNodes()
        where node is SimpleNameSyntax or ImplicitObjectCreationExpressionSyntax
        let symbol = model.GetSymbolInfo(node).Symbol
        where symbol is not (null or INamespaceSymbol)
        let owner = symbol.Locations.FirstOrDefault()?.SourceTree
        where owner is not null
        select (file, symbol.Name, owner);
}
