package wetfront.io.results;

import io.jhdf.ObjectHeader.ObjectHeaderV2;
import io.jhdf.WritableDatasetImpl;
import io.jhdf.api.Group;
import io.jhdf.object.message.DataLayoutMessage.ContiguousDataLayoutMessage;
import io.jhdf.object.message.DataSpace;
import io.jhdf.object.message.DataSpaceMessage;
import io.jhdf.object.message.DataTypeMessage;
import io.jhdf.object.message.FillValueMessage;
import io.jhdf.storage.HdfFileChannel;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * An HDF5 matrix that is written at one go from a flat array of its rows. jhdf's own takes an array for each row and
 * encodes them one by one, which is slow for the cells of a mesh.
 */
final class FlatMatrix extends WritableDatasetImpl {
    private final Object flat;

    /** For an array of ints or doubles that holds this many rows. */
    FlatMatrix(Object flat, int rows, String name, Group parent) {
        super(shape(flat, rows), name, parent);
        this.flat = flat;
    }

    /** jhdf finds the type and the size from the first row. */
    private static Object[] shape(Object flat, int rows) {
        Object[] shape = (Object[]) Array.newInstance(flat.getClass(), rows);
        shape[0] = Array.newInstance(flat.getClass().getComponentType(), Array.getLength(flat) / rows);
        return shape;
    }

    @Override
    public long write(HdfFileChannel file, long position) {
        long start = position + header(position, 0).limit();
        file.write(header(position, start), position);
        ByteBuffer data = getDataType().encodeData(flat).rewind();
        // jhdf goes on from the file's position. On a full disk a write first falls short, and only the next fails.
        file.position(start);
        while (data.hasRemaining()) file.write(data);
        return start + getSizeInBytes();
    }

    private ByteBuffer header(long position, long start) {
        return new ObjectHeaderV2(
                        position,
                        List.of(
                                DataTypeMessage.create(getDataType()),
                                DataSpaceMessage.create(DataSpace.fromObject(getData())),
                                FillValueMessage.NO_FILL,
                                ContiguousDataLayoutMessage.create(start, getSizeInBytes())))
                .toBuffer();
    }
}
