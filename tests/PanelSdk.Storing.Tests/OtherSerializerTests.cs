using System.Runtime.Serialization;
using System.Xml;
using System.Xml.Serialization;
using Newtonsoft.Json;
using YamlDotNet.Serialization;

namespace PanelSdk.Storing.Tests;

/// <summary>Each serialiser gives the right value or throws.</summary>
public class OtherSerializerTests
{
    [Fact]
    public void Newtonsoft_stores_the_text()
    {
        Assert.All(Samples.All, value =>
            Assert.Equal(value, JsonConvert.DeserializeObject(JsonConvert.SerializeObject(value), value.GetType()))
        );
        Assert.Throws<JsonSerializationException>(() => JsonConvert.DeserializeObject<Timing>(Samples.TimingJson));
        Assert.Throws<JsonSerializationException>(() =>
            JsonConvert.DeserializeObject<RigOptions>("""{ "Dimming": { "DutyPercent": 50 } }""")
        );
    }

    [Fact]
    public void Newtonsoft_writes_the_shared_types_and_does_not_read_them()
    {
        var timing = JsonConvert.SerializeObject(Samples.PorchTiming.ToPanelTiming());
        Assert.Equal(Samples.PorchTiming, JsonConvert.DeserializeObject<PorchTiming>(timing));
        Assert.Throws<JsonSerializationException>(() => JsonConvert.DeserializeObject<PanelTiming>(timing));

        var spec = JsonConvert.SerializeObject(V500HJ1_PE8.Spec);
        Assert.Contains("Fhd60", spec);
        Assert.Throws<JsonSerializationException>(() => JsonConvert.DeserializeObject<PanelSpec>(spec));
    }

    [Fact]
    public void XmlSerializer_refuses_the_types()
    {
        Assert.All(Samples.All, value =>
            Assert.Throws<InvalidOperationException>(() => new XmlSerializer(value.GetType()))
        );
        Assert.Throws<InvalidOperationException>(() => new XmlSerializer(typeof(Holder<Timing>)));
    }

    [Fact]
    public void DataContractSerializer_refuses_the_types()
    {
        Assert.All(Samples.All, value =>
            Assert.Throws<InvalidDataContractException>(() =>
                new DataContractSerializer(value.GetType()).WriteObject(Stream.Null, value)
            )
        );

        using var empty = XmlReader.Create(new StringReader("<Timing />"));
        var serializer = new DataContractSerializer(typeof(Timing), "Timing", "");
        Assert.Contains(
            "Timing.Parse",
            Assert.ThrowsAny<Exception>(() => serializer.ReadObject(empty)).GetBaseException().Message
        );
    }

    [Fact]
    public void YamlDotNet_reads_the_text_and_the_fields_but_not_what_it_wrote()
    {
        var reader = new DeserializerBuilder().IgnoreUnmatchedProperties().Build();
        Assert.All(Samples.All, value => Assert.Equal(value, reader.Deserialize($"'{value}'", value.GetType())));
        Assert.Equal(Samples.Timing, reader.Deserialize<Timing>(Samples.TimingJson));
        Assert.Throws<ArgumentOutOfRangeException>(() => reader.Deserialize<Timing>(Samples.IllegalTimingJson).ClockHz);
        Assert.All(Samples.All, value =>
            Assert.ThrowsAny<Exception>(() => reader.Deserialize(new Serializer().Serialize(value), value.GetType()))
        );
    }
}
