name: NICE technology appraisal
source: >-
  Threshold: NICE, "Changes to NICE's cost-effectiveness thresholds",
  https://www.nice.org.uk/what-nice-does/faqs/changes-to-nice-s-cost-effectiveness-thresholds (in force from April 2026;
  not for highly specialised technologies). Discounting: NICE health technology evaluations: the manual (PMG36), section
  4.5.1, checked against quotations of it and not against the manual itself.
date: 2026-12-21

discount: {cost: 3.5%, effect: 3.5%}
currency: GBP
threshold: 25000
threshold_range: [25000, 35000]
