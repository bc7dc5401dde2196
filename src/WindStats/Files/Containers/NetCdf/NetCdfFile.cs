namespace WindStats.Files;

/// <summary>The header of a NetCDF file of either version. Values are read from its stream when they are asked for.</summary>
internal sealed record NetCdfFile(List<NetCdfVariable> Variables, NetCdfAttributes Attributes)
{
    /// <summary>The variable that gives the positions along a dimension, if there is one.</summary>
    public NetCdfVariable? CoordinateOf(string dimension) =>
        Variables
            .Where(variable => variable.Dimensions is [var only] && only == dimension)
            .Where(variable => variable.Name == dimension || variable.IsHeight)
            .MinBy(variable => !variable.IsHeight);
}
