"""The grammar writer's views and tools. Private: only what `metal` exports is stable."""
