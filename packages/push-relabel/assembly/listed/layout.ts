// The layout of a network whose arcs are listed.
import { Arc, Node, Side } from '../methods/node';

export const NODE_BYTES: usize = 32;
export const ARC_BYTES: usize = 16;

/** An arc's address has four low bits to spare. */
export const SPARE_BITS: usize = 15;

/** Whether an arc has room, and whether its opposite has. A scan then never reads the opposite. */
const OPEN: usize = 1;
const OPEN_BACK: usize = 2;

/** A residual arc. */
@unmanaged
export class ListedArc {
  head: usize;
  /** The opposite arc, with `OPEN` and `OPEN_BACK` in its low bits. */
  link: usize;
  room: i64;

  @inline static at(arc: Arc): ListedArc {
    assert((arc & SPARE_BITS) === 0);
    return changetype<ListedArc>(arc);
  }

  @inline opposite(): ListedArc {
    return changetype<ListedArc>(this.link & ~SPARE_BITS);
  }

  /** Sets the room of this arc and of its opposite, `back`. */
  @inline setRooms(back: ListedArc, room: i64, roomBack: i64): void {
    assert(room >= 0 && roomBack >= 0);
    const isOpen = usize(room > 0);
    const isOpenBack = usize(roomBack > 0);
    this.room = room;
    this.link = changetype<usize>(back) + isOpen * OPEN + isOpenBack * OPEN_BACK;
    back.room = roomBack;
    back.link = changetype<usize>(this) + isOpenBack * OPEN + isOpen * OPEN_BACK;
  }
}

/** Its arcs lie side by side, up to the next node's first. The backward ones come last. */
@unmanaged
export class ListedNode extends Node {
  first: Arc;

  /** It would gain nothing here, where a side is only a choice of bit. */
  @inline isCompiledBySide(): bool {
    return false;
  }

  @inline firstArc(): Arc {
    return this.first;
  }

  @inline endArc(): Arc {
    return changetype<ListedNode>(changetype<usize>(this) + NODE_BYTES).first;
  }

  @inline after(arc: Arc): Arc {
    return arc + ARC_BYTES;
  }

  @inline degree(): i32 {
    return i32((this.endArc() - this.first) / ARC_BYTES);
  }

  @inline across(arc: Arc): ListedNode {
    return changetype<ListedNode>(this.own(arc).head);
  }

  @inline opposite(arc: Arc): Arc {
    return changetype<Arc>(this.own(arc).opposite());
  }

  @inline room(arc: Arc, side: Side): i64 {
    return this.along(arc, side).room;
  }

  @inline isOpen(arc: Arc, side: Side): bool {
    return (this.own(arc).link & (OPEN << side)) !== 0;
  }

  @inline send(arc: Arc, side: Side, amount: i64): void {
    assert(amount > 0);
    const own = this.own(arc);
    const back = own.opposite();
    const change = side ? -amount : amount;
    own.setRooms(back, own.room - change, back.room + change);
  }

  @inline private along(arc: Arc, side: Side): ListedArc {
    return side ? this.own(arc).opposite() : this.own(arc);
  }

  @inline private own(arc: Arc): ListedArc {
    assert(arc >= this.first && arc < this.endArc());
    return ListedArc.at(arc);
  }
}
