using System.Reflection;
using System.Runtime.Loader;

namespace WindStats.Commands;

/// <summary>
/// Loads the core and its dependencies in a private context, so that other modules may bring their own versions of them.
/// The cmdlets load normally, and get the core alone from it.
/// </summary>
internal sealed class CoreLoader : AssemblyLoadContext
{
    private const string CoreName = "WindStats";

    private static readonly string Folder = Path.Join(Path.GetDirectoryName(typeof(CoreLoader).Assembly.Location), "lib");
    private static readonly Lazy<Assembly> Loaded = new(LoadCore);

    private CoreLoader()
        : base(CoreName) { }

    /// <summary>Called by WindStats.psm1 before it imports the cmdlets. It loads once for the process.</summary>
    public static Assembly Core() => Loaded.Value;

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        string path = Path.Join(Folder, assemblyName.Name + ".dll");
        return File.Exists(path) ? LoadFromAssemblyPath(path) : null;
    }

    private static Assembly LoadCore()
    {
        var core = new CoreLoader().LoadFromAssemblyName(new(CoreName));
        Default.Resolving += (_, name) => name.Name == CoreName ? core : null;
        return core;
    }
}
