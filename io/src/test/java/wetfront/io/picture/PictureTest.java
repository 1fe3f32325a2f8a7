package wetfront.io.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static wetfront.io.Formats.fixture;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntPredicate;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wetfront.io.Blot;
import wetfront.io.casefile.CaseFile;

class PictureTest {
    @TempDir
    Path folder;

    private CaseFile file;
    private BufferedImage image;

    private void draw(String tables) throws IOException {
        file = CaseFile.parse(
                "fluid.viscosity = 1\nmedium.permeability = 1\ntime.end = 1\n" + tables, folder.resolve("a.toml"));
        Picture.write(file, file.simulation(), folder.resolve("a.png"));
        image = ImageIO.read(folder.resolve("a.png").toFile());
    }

    /** The least and greatest column, then row, of the pixels of some colours, left of the legend. */
    private double[] extent(IntPredicate colours) {
        double[] box = {1e9, -1, 1e9, -1};
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < 1120; x++) {
                if (!colours.test(image.getRGB(x, y))) continue;
                box = new double[] {Math.min(box[0], x), Math.max(box[1], x), Math.min(box[2], y), Math.max(box[3], y)};
            }
        }
        return box;
    }

    private double[] extent(Item item) {
        return extent(colour -> colour == item.colour().getRGB());
    }

    @Test
    void showsARegionAndAGateWhereTheyAre() throws IOException {
        draw("""
                domain = { box = [[0, 0], [4, 2]], cell_size = 0.25 }
                region = [{ shape = { box = [[1, 1], [3, 1.75]] }, porosity = 0.5 }]
                boundary = [{ on = "xmin", within = { box = [[0, 0], [0, 1]] }, pressure = 1 }]
                """);
        double[] part = extent(Item.media(file).get(0));
        double unit = (part[1] - part[0]) / 4;
        assertThat(extent(Item.media(file).get(1)))
                .containsExactly(
                        new double[] {part[0] + unit, part[0] + 3 * unit, part[3] - 1.75 * unit, part[3] - unit},
                        within(4.0));
        double[] gate = extent(Item.boundaries(file).get(0));
        assertThat(new double[] {gate[0], gate[2], gate[3]})
                .containsExactly(new double[] {part[0], part[3] - unit, part[3]}, within(6.0));
    }

    @Test
    void showsAGateThatIsBuriedInASolid() throws IOException {
        draw("""
                domain = { box = [[0, 0, 0], [3, 3, 3]], cell_size = 1 }
                hole = [{ name = "core", shape = { box = [[1, 1, 1], [2, 2, 2]] } }]
                boundary = [{ on = "core", pressure = 1 }]
                """);
        double[] grey = extent(colour -> colour != -1 && (colour & 0xFF) > 150);
        double[] blue = extent(colour -> (colour & 0xFF) - (colour >> 16 & 0xFF) > 40);
        assertThat(blue[3] - blue[2])
                .as("a third of the height of the solid")
                .isBetween(150.0, (grey[3] - grey[2]) / 3);
    }

    @Test
    void showsTheLayersOfAColumn() throws IOException {
        draw("""
                domain.box = [[0], [10]]
                region = [{ shape = { box = [[6], [9]] }, porosity = 0.5 }]
                boundary = [{ on = "xmax", pressure = 1 }]
                """);
        double[] part = extent(Item.media(file).get(0));
        assertThat(extent(Item.media(file).get(1))[0]).isCloseTo(0.4 * part[0] + 0.6 * part[1], within(4.0));
        assertThat(extent(Item.boundaries(file).get(0))[1]).isCloseTo(part[1], within(8.0));
    }

    @Test
    void namesThingsAsTheCaseDoes() {
        CaseFile device = Blot.with("domain={ layer = 'Cut', cell_size = 0.002 }", "hole=[]", "probe=[]")
                .with("domain.drawing", fixture("device.svg").toString())
                .withAssignment("region=[{ shape = { layer = 'pad' } }]")
                .withAssignment("boundary.0={ on = 'outline', within = { layer = 'вход' }, pressure = 0 }");
        assertThat(Item.media(device).get(1).name()).isEqualTo("pad");
        assertThat(Item.boundaries(device).get(0).name()).isEqualTo("вход (inlet)");
    }
}
