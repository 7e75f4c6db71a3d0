using PanelSdk.Panels;
using PanelSdk.Specs;

namespace PanelSdk.Tests.Catalog;

public class PanelCatalogTests
{
    public static TheoryData<string> Models =>
        [
            "AT070TN92",
            "N116BGE-EA2",
            "N156HGE-LG1",
            "S850DJJ-D02",
            "V420DK1-KS1",
            "V500HJ1-PE8",
            "V650DJ5-QS2",
            "V850DK1-Q02",
        ];

    [Fact]
    public void AllHoldsEachPanelsSpec() =>
        Assert.Equal(
            [
                AT070TN92.Spec,
                N116BGE_EA2.Spec,
                N156HGE_LG1.Spec,
                S850DJJ_D02.Spec,
                V420DK1_KS1.Spec,
                V500HJ1_PE8.Spec,
                V650DJ5_QS2.Spec,
                V850DK1_Q02.Spec,
            ],
            PanelCatalog.All
        );

    [Theory]
    [MemberData(nameof(Models))]
    public void CompiledSpecEqualsItsFile(string model) =>
        Assert.Equal(SpecFile.Load(Repository.PathOf($"spec-data/{model}.panel.yaml")), PanelCatalog.Find(model));

    [Theory]
    [InlineData("V500HJ1-PE8")]
    [InlineData("v500hj1-pe8")]
    [InlineData("v500Hj1-Pe8")]
    public void FindTakesAnyLetterCase(string model) => Assert.Same(V500HJ1_PE8.Spec, PanelCatalog.Find(model));

    [Theory]
    [InlineData("")]
    [InlineData("V500HJ1")]
    [InlineData("V500HJ1-PE9")]
    public void FindGivesNullForAnotherModel(string model) => Assert.Null(PanelCatalog.Find(model));
}
