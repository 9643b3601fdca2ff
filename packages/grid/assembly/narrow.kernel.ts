// asc --use ASC_ROOM_BYTES=4
// The grid kernel for ties of less than 2^30 units.
export * from './entry';
