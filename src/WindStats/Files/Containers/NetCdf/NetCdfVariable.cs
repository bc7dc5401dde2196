namespace WindStats.Files;

/// <summary>An array of numbers in a NetCDF file.</summary>
/// <param name="Name">Its name in the file.</param>
/// <param name="Type">How its values are stored.</param>
/// <param name="Dimensions">Their names, the slowest first.</param>
/// <param name="Shape">Their lengths.</param>
/// <param name="Attributes">What the file says of it.</param>
/// <param name="ReadRaw">Reads values as they are stored.</param>
internal sealed record NetCdfVariable(
    string Name,
    NetCdfType Type,
    string[] Dimensions,
    long[] Shape,
    NetCdfAttributes Attributes,
    NetCdfVariable.BlockReader ReadRaw
)
{
    private static readonly TextPattern Meters = new("^(m|met(er|re)s?)( a(bove|gl).*)?$");
    private static readonly TextPattern NotAboveGround = new("depth|altitude|elevation|sea.level|msl|geopotential|wave|cloud");

    /// <summary>Reads a block, given its first index and its length along each dimension. The last runs fastest.</summary>
    public delegate double[] BlockReader(long[] start, long[] count);

    public string Units => Attributes.Text("units");

    public string StandardName => Attributes.Text("standard_name");

    public string LongName => Attributes.Text("long_name");

    public double Size => Shape.Aggregate(1.0, (product, length) => product * length);

    /// <summary>Whether this is a coordinate in metres above the ground.</summary>
    public bool IsHeight
    {
        get
        {
            bool isCoordinate = Dimensions.Contains(Name) || Name.StartsWith("height", StringComparison.OrdinalIgnoreCase);
            bool isHorizontal = Name is "x" or "y" || StandardName.StartsWith("projection", StringComparison.Ordinal);
            bool isOfOtherLevel =
                NotAboveGround.IsIn($"{Name} {StandardName} {LongName}") || Attributes.Text("positive") == "down";
            return Meters.IsIn(Units) && (StandardName == "height" || (isCoordinate && !isHorizontal && !isOfOtherLevel));
        }
    }

    public long LengthOf(string dimension) => Shape[Array.IndexOf(Dimensions, dimension)];

    public double[] ReadAll() => Read(new long[Shape.Length], Shape);

    /// <summary>Unpacked values, with NaN for those that are missing (CF Conventions, sections 2.5.1 and 8.1).</summary>
    public double[] Read(long[] start, long[] count)
    {
        ContainerLimits.CheckValues(count.Aggregate(1.0, (product, length) => product * length));
        if (count.Contains(0))
            return [];
        double scale = Attributes.Number("scale_factor") ?? 1;
        double offset = Attributes.Number("add_offset") ?? 0;
        double[] fills = [Attributes.Number("_FillValue") ?? DefaultFill(), .. Attributes.Numbers("missing_value")];
        HashSet<double> missing = [.. fills.Select(AsStored)];

        // Files differ on whether the valid range of a packed variable is itself packed.
        var (least, most) = scale == 1 && offset == 0 ? ValidRange() : (double.MinValue, double.MaxValue);
        double wrap = UnsignedWrap();
        double[] values = ReadRaw(start, count);
        for (int i = 0; i < values.Length; i++)
        {
            double raw = values[i] < 0 ? values[i] + wrap : values[i];
            bool isValid = !missing.Contains(values[i]) && raw >= least && raw <= most;
            values[i] = isValid ? (raw * scale) + offset : double.NaN;
        }
        return values;
    }

    private double AsStored(double value) => Type == NetCdfType.Float ? (float)value : value;

    private (double Least, double Most) ValidRange()
    {
        if (Attributes.Numbers("valid_range") is [var least, var most])
            return (AsStored(least), AsStored(most));
        return (
            AsStored(Attributes.Number("valid_min") ?? double.MinValue),
            AsStored(Attributes.Number("valid_max") ?? double.MaxValue)
        );
    }

    /// <summary>The classic format has only signed types, and marks those that are meant otherwise.</summary>
    private double UnsignedWrap()
    {
        if (!Attributes.Text("_Unsigned").Equals("true", StringComparison.OrdinalIgnoreCase))
            return 0;
        bool isSigned = Type is NetCdfType.SignedByte or NetCdfType.Short or NetCdfType.Int;
        return isSigned ? Math.Pow(256, NetCdf3Values.SizeOf(Type)) : 0;
    }

    /// <summary>What the NetCDF library leaves where nothing was written.</summary>
    private double DefaultFill() =>
        Type switch
        {
            NetCdfType.Short => -32_767,
            NetCdfType.UnsignedShort => ushort.MaxValue,
            NetCdfType.Int => -2_147_483_647,
            NetCdfType.UnsignedInt => uint.MaxValue,
            NetCdfType.Long => long.MinValue + 2,
            NetCdfType.UnsignedLong => ulong.MaxValue - 1,
            NetCdfType.Float or NetCdfType.Double => 9.9692099683868690e36,
            _ => double.NaN,
        };
}
