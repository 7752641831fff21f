import * as l10n from '@vscode/l10n';
import { SHORTFALL_RATE } from '../../../core/plan/cost';
import { roomArea } from '../../../core/problem';
import type { Scene } from '../../draw/scene';

/** What the hover card says of a booking's room. A figure that makes no sense for it is absent. */
export interface RoomFacts {
  readonly booking: number;
  readonly request: number;
  readonly fault?: string;
  readonly corners?: string;
  readonly size?: string;
  readonly area?: number;
  readonly shortfallCost?: number;
  readonly missingArea?: number;
}

export function roomFacts(scene: Scene, booking: number, request: number): RoomFacts {
  const room = scene.rooms.find((candidate) => candidate.booking === booking);
  if (!room) return { booking, request, fault: l10n.t('No room can be read for this booking.') };
  const { top, left, bottom, right } = room.written;
  const corners = `(${top}, ${left}) – (${bottom}, ${right})`;
  if (!room.wellFormed) {
    return { booking, request, corners, fault: l10n.t('The room is empty, inverted or outside the hall.') };
  }
  return {
    booking,
    request,
    corners,
    fault: room.overlaps === undefined ? undefined : l10n.t('Overlaps the room of booking {0}.', room.overlaps),
    size: `${bottom - top} × ${right - left}`,
    area: roomArea(room.shape),
    shortfallCost: SHORTFALL_RATE * room.missingArea,
    missingArea: room.missingArea,
  };
}
