using System.Xml;
using System.Xml.Linq;
using WindStats.Energy;
using WindStats.Records;

namespace WindStats.Files;

/// <summary>WAsP's wind turbine generator file: XML with a power curve for each of several air densities.</summary>
internal static class WaspWtg
{
    public static PowerCurve Read(TextFile file, double density)
    {
        XElement root;
        try
        {
            using var reader = XmlReader.Create(
                new StringReader(file.ReadAll().TrimStart()),
                new() { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null }
            );
            root = XElement.Load(reader);
        }
        catch (XmlException failure)
        {
            throw PowerCurve.Invalid(
                failure.Message.Contains("DTD", StringComparison.Ordinal)
                    ? "It has a DTD, which is never read. Remove the DOCTYPE line."
                    : failure.Message
            );
        }

        var table = Named(root, "PerformanceTable").MinBy(table => Math.Round(Math.Abs(DensityOf(table) - density), 9))
            ?? throw PowerCurve.Invalid("It has no PerformanceTable, so it is no WAsP .wtg file.");
        var strategy = Named(table, "StartStopStrategy").FirstOrDefault();
        var curve = PowerCurve.Of([
            .. Named(table, "DataPoint").Select(point => (Number(point, "WindSpeed"), Number(point, "PowerOutput") / 1000)),
        ]);
        return curve.Between(Number(strategy, "LowSpeedCutIn"), Number(strategy, "HighSpeedCutOut")) with
        {
            Name = root.Attribute("Description")?.Value ?? "",
            AirDensity = AirDensityChoice.Checked(DensityOf(table)),
            RotorDiameter = Row.Known(Number(root, "RotorDiameter")),
        };

        static IEnumerable<XElement> Named(XElement parent, string name) =>
            parent.Descendants().Where(element => element.Name.LocalName == name);

        static double Number(XElement? element, string attribute) => NumberText.Plain(element?.Attribute(attribute)?.Value ?? "");

        static double DensityOf(XElement table) => Row.Known(Number(table, "AirDensity")) ?? DryAir.StandardDensity;
    }
}
