// The layout of a grid. Cells lie in row order, and an arc is only its room: its place says where it leads.
import { Arc, Node, Side } from '../../push-relabel/assembly/methods/node';

const ROOM_BYTES: usize = ASC_ROOM_BYTES;

/** The wrapper has the same number. */
const MAX_TIES = 512;

// The stencil lies in static memory, so that a cell finds it with no address of its own. It is written
// for each grid, and the loader moves it with the rest of the memory.

/** The size of a cell. */
const STRIDE = memory.data(4, 4);
/** For each arc of a cell, how many bytes lie between the cell and its neighbour, and the opposite arc. */
const TO_NEIGHBOUR = memory.data(2 * MAX_TIES * ASC_ROOM_BYTES, 8);
const TO_OPPOSITE = memory.data(2 * MAX_TIES * ASC_ROOM_BYTES, 8);

/** Gives each cell two arcs for each tie. Returns the size of a cell. */
export function setTieCount(count: i32): usize {
  assert(count <= MAX_TIES);
  store<usize>(STRIDE, placeOf(count));
  return placeOf(count);
}

/** Says how many cells further on a tie's second cell lies. */
export function setOffset(tie: i32, cells: i32): void {
  const bytes = usize(cells) * load<usize>(STRIDE);
  const forward = placeOf(tie);
  const backward = forward + ROOM_BYTES;
  store<usize>(TO_NEIGHBOUR + forward - offsetof<Node>(), bytes);
  store<usize>(TO_OPPOSITE + forward - offsetof<Node>(), bytes + backward);
  store<usize>(TO_NEIGHBOUR + backward - offsetof<Node>(), 0 - bytes);
  store<usize>(TO_OPPOSITE + backward - offsetof<Node>(), forward - bytes);
}

/** Where in a cell a tie's forward arc lies. */
function placeOf(tie: i32): usize {
  return offsetof<Node>() + 2 * ROOM_BYTES * usize(tie);
}

function roomAt(arc: Arc): i64 {
  return ASC_ROOM_BYTES === 4 ? i64(load<u32>(arc)) : load<i64>(arc);
}

export function setRoom(arc: Arc, room: i64): void {
  assert(room >= 0 && (ASC_ROOM_BYTES === 8 || room <= i64(u32.MAX_VALUE)));
  if (ASC_ROOM_BYTES === 4) store<u32>(arc, u32(room));
  else store<i64>(arc, room);
}

/**
 * Its arcs follow it in memory. One that would leave the grid leads into another row or into the
 * margin, and neither it nor its opposite ever has room.
 */
@unmanaged
export class Cell extends Node {
  @inline isCompiledBySide(): bool {
    return true;
  }

  @inline firstArc(): Arc {
    return changetype<usize>(this) + offsetof<Node>();
  }

  @inline endArc(): Arc {
    return changetype<usize>(this) + load<usize>(STRIDE);
  }

  @inline after(arc: Arc): Arc {
    return arc + ROOM_BYTES;
  }

  @inline degree(): i32 {
    return i32((load<usize>(STRIDE) - offsetof<Node>()) / ROOM_BYTES);
  }

  @inline across(arc: Arc): Cell {
    return changetype<Cell>(this.follow(TO_NEIGHBOUR, arc));
  }

  @inline opposite(arc: Arc): Arc {
    return this.follow(TO_OPPOSITE, arc);
  }

  @inline room(arc: Arc, side: Side): i64 {
    return roomAt(side ? this.opposite(arc) : arc);
  }

  @inline isOpen(arc: Arc, side: Side): bool {
    return this.room(arc, side) !== 0;
  }

  @inline send(arc: Arc, side: Side, amount: i64): void {
    assert(amount > 0);
    const back = this.opposite(arc);
    const change = side ? -amount : amount;
    setRoom(arc, roomAt(arc) - change);
    setRoom(back, roomAt(back) + change);
  }

  /** Its arc to a tie's second cell. */
  @inline arcOf(tie: i32): Arc {
    return changetype<usize>(this) + placeOf(tie);
  }

  @inline private follow(table: usize, arc: Arc): usize {
    assert(arc >= this.firstArc() && arc < this.endArc());
    const cell = changetype<usize>(this);
    return cell + load<usize>(table - offsetof<Node>() - cell + arc);
  }
}
